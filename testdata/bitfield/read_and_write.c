// A bit-field wraps to its width, extends by its own sign and leaves its neighbours alone.
#include "../check.h"

struct Fields {
    int small : 3;
    unsigned middle : 11;
    _Bool flag : 1;
    char plain;
    long long wide : 40;
    unsigned long long rest : 24;
    unsigned whole : 32;
    signed char byte : 8;
};

int main(void)
{
    struct Fields f = {-2, 2000, 5, 'x', -3, 0xabcdef, 0xffffffffu, -128};
    CHECK(f.small == -2 && f.middle == 2000 && f.flag == 1 && f.plain == 'x');
    CHECK(f.wide == -3 && f.rest == 0xabcdef && f.whole == 0xffffffffu && f.byte == -128);

    CHECK_EQ(f.small = OPAQUE(int, 5), -3);
    CHECK_EQ(f.middle += 100, 52);
    CHECK_EQ(f.middle - 53 < 0, 1);
    CHECK_EQ(f.small--, -3);
    CHECK_EQ(--f.small, 3);
    CHECK_EQ(f.flag++, 1);
    CHECK_EQ(f.flag, 1);
    CHECK_EQ(f.wide = OPAQUE(long long, 0x18000000001), -0x7fffffffff);
    CHECK_EQ(++f.whole, 0);
    CHECK_EQ(--f.byte, 127);
    CHECK_EQ(f.middle *= 2.5, 130);
    CHECK(f.small == 3 && f.plain == 'x' && f.rest == 0xabcdef);
    return 0;
}
