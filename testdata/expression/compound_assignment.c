// Compound assignment computes in the common type, narrows, and evaluates its target once.
#include "../check.h"

int main(void)
{
    unsigned char c = 200;
    signed char s = -128;
    _Bool b = 0;
    int i = 7, cells[3] = {1, 2, 3}, *p = cells;
    float f = 16777216;

    CHECK_EQ(c += 100, 44);
    CHECK_EQ(c /= -2, 234);
    CHECK_EQ(s--, -128);
    CHECK_EQ(s, 127);
    CHECK_EQ(s <<= 1LL, -2);
    CHECK_EQ(s >>= 1, -1);
    CHECK_EQ(b += 256, 1);
    CHECK_EQ(--b, 0);
    CHECK_EQ(--b, 1);
    CHECK_EQ(i *= 0.5, 3);
    CHECK_EQ(i %= 0x100000002, 3);
    CHECK(f++ == 16777216 && f == 16777216);
    *p++ += 10;
    CHECK(cells[0] == 11 && p == cells + 1);
    p -= OPAQUE(signed char, -1);
    CHECK_EQ(*p, 3);
    p -= OPAQUE(unsigned, 2);
    CHECK_EQ(cells + 3 - p, 3);
    CHECK_EQ(p - (cells + 2), -2);
    return 0;
}
