// Packed bit-fields may straddle their type's units, and touch no byte outside themselves.
#include "../check.h"

struct __attribute__((packed)) Straddling {
    unsigned head : 3;
    long long nine_bytes : 63;
    int five_bytes : 31;
    unsigned three_bytes : 17;
};

static struct Straddling fixed = {5, -0x123456789abcdef, -77, 0x1abcd};

static NOINLINE void verify(struct Straddling *s)
{
    CHECK_EQ(s->head, 5);
    CHECK_EQ(s->nine_bytes, -0x123456789abcdef);
    CHECK_EQ(s->five_bytes, -77);
    CHECK_EQ(s->three_bytes, 0x1abcd);
}

int main(void)
{
    struct { struct Straddling s; unsigned char after; } guarded = {.after = 0x5a};
    CHECK_EQ(sizeof fixed, 15);
    verify(&fixed);
    guarded.s.three_bytes = OPAQUE(unsigned, 0xffffabcd);
    guarded.s.five_bytes = OPAQUE(int, -77);
    guarded.s.nine_bytes = OPAQUE(long long, -0x123456789abcdef);
    guarded.s.head = 5;
    verify(&guarded.s);
    CHECK_EQ(guarded.after, 0x5a);
    guarded.s.nine_bytes = 0x3fffffffffffffff;
    CHECK_EQ(guarded.s.nine_bytes >>= 60, 3);
    CHECK_EQ(guarded.s.five_bytes, -77);
    return 0;
}
