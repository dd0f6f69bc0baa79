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

// A repeated typedef keeps its alignment.
typedef int repeated __attribute__((aligned(16)));
typedef int repeated;

// After a star, packed has nothing to apply to, and vector_size still concerns the specifiers' type.
struct packed_pointer { char c; int *__attribute__((packed)) p; };
struct packed_callback { char c; void (__attribute__((packed)) *f)(void); };
static int *__attribute__((vector_size(16))) to_vector;

static char *static_literal = (_Alignas(256) char[3]){1};

static int is_aligned(void *p, unsigned long n) { return (unsigned long)OPAQUE(void *, p) % n == 0; }

int main(void)
{
    CHECK_EQ(sizeof(struct packed_before), 12);
    CHECK_EQ(sizeof(struct packed_after), 6);
    CHECK_EQ(sizeof(struct aligned_before), 2);
    CHECK_EQ(sizeof(struct alignas_before), 16);
    CHECK_EQ(__alignof__(declared_twice), 64);
    CHECK_EQ(_Alignof(repeated), 16);
    CHECK_EQ(sizeof(struct packed_pointer), 2 * sizeof(int *));
    CHECK_EQ(sizeof(struct packed_callback), 2 * sizeof(int *));
    CHECK_EQ(sizeof *to_vector, 16);
    CHECK(is_aligned(static_literal, 256));
    CHECK(is_aligned((_Alignas(256) char[3]){1}, 256));
    return 0;
}
