// Hundreds of operations in a row, each of which some target turns into a loop or a branch.
#include "../check.h"

#define TEN(x) x x x x x x x x x x

static unsigned char bytes[4] = {1, 2, 3, 4};
static unsigned short half;

NOINLINE static double combine(unsigned long long large, double total)
{
    unsigned step = 0;
    TEN(TEN(
        __atomic_fetch_add(&bytes[1], 3, __ATOMIC_RELAXED);
        total += __atomic_fetch_xor(&half, ++step, __ATOMIC_SEQ_CST) & 1;
        total += (double)(large + step) / 0x1p63;
    ))
    return total;
}

int main(void)
{
    CHECK(combine(OPAQUE(unsigned long long, 1ull << 63), 0.5) == 150.5);
    CHECK(bytes[0] == 1 && bytes[1] == 302 % 256 && bytes[2] == 3 && bytes[3] == 4);
    CHECK_EQ(half, 100);
    return 0;
}
