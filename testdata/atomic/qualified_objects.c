// Operators on _Atomic objects give the same values as on plain ones.
#include "../check.h"

struct Pair { short a, b; };

int main(void)
{
    static int cells[4];
    _Atomic signed char c = 127;
    _Atomic unsigned u = 10;
    _Atomic long long wide = 1LL << 40;
    _Atomic _Bool flag = 0;
    int *_Atomic p = cells;
    _Atomic struct Pair pair = (struct Pair){1, 2};

    CHECK_EQ(++c, -128);
    CHECK_EQ(c /= 2, -64);
    CHECK_EQ(u--, 10);
    CHECK_EQ(u <<= 2, 36);
    CHECK_EQ(u |= 3, 39);
    CHECK_EQ(wide -= 1, (1LL << 40) - 1);
    CHECK_EQ(flag += 2, 1);
    CHECK((p += 3) == cells + 3 && p-- == cells + 3 && p == cells + 2);
    struct Pair plain = pair;
    plain.a += 5;
    pair = plain;
    plain = pair;
    CHECK(plain.a == 6 && plain.b == 2);
    _Atomic double d = 1.5;
    d = d * 2;
    CHECK(d == 3);
    return 0;
}
