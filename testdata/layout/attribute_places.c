// Where an alignment or packing is written decides whether it counts.
#include "../check.h"

// Before an anonymous member an attribute has no declarator to apply to, unlike _Alignas.
struct packed_before { char c; __attribute__((packed)) struct { char d; int i; }; };
struct packed_after { char c; struct { char d; int i; } __attribute__((packed)); };
struct aligned_before { char c; __attribute__((aligned(8))) struct { char d; }; };
struct alignas_before { char c; _Alignas(8) struct { char d; }; };

typedef int wide_int __attribute__((aligned(64)));
extern wide_int declared_twice;
int declared_twice = 1;

static char *static_literal = (_Alignas(256) char[3]){1};

static int is_aligned(void *p, unsigned long n) { return (unsigned long)OPAQUE(void *, p) % n == 0; }

int main(void)
{
    CHECK_EQ(sizeof(struct packed_before), 12);
    CHECK_EQ(sizeof(struct packed_after), 6);
    CHECK_EQ(sizeof(struct aligned_before), 2);
    CHECK_EQ(sizeof(struct alignas_before), 16);
    CHECK_EQ(__alignof__(declared_twice), 64);
    CHECK(is_aligned(static_literal, 256));
    CHECK(is_aligned((_Alignas(256) char[3]){1}, 256));
    return 0;
}
