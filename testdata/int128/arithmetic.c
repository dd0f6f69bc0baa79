// targets: x86_64 aarch64 riscv64
// __int128 works as an operand, an argument, a bit-field and the subject of a switch.
#include "../check.h"

typedef unsigned __int128 u128;
#define JOIN(high, low) ((u128)(high) << 64 | (low))

static __int128 fixed = -(__int128)JOIN(1, 2);
static struct { int head : 5; __int128 wide : 100; } fields = {3, -2};

static NOINLINE u128 product(unsigned long a, u128 b) { return a * b; }

static NOINLINE int kind(__int128 x)
{
    switch (x) {
    case -1: return 1;
    case JOIN(1, 0) ... JOIN(2, 0): return 2;
    }
    return 0;
}

int main(void)
{
    CHECK(product(-1UL, -1UL) == JOIN(-2UL, 1));
    CHECK(fixed >> 64 == -2 && -fixed / 2 == JOIN(0, (1UL << 63) + 1) && fixed % 5 == -3);
    CHECK((double)fixed == -0x1p64 && (u128)OPAQUE(double, 0x1p100) == (u128)1 << 100);
    CHECK(fields.wide == -2);
    fields.wide = fixed;
    CHECK(++fields.wide == fixed + 1 && fields.head == 3);
    CHECK(kind(-1) == 1 && kind(-1UL) == 0 && kind(JOIN(1, 5)) == 2 && kind(JOIN(2, 1)) == 0);
    return 0;
}
