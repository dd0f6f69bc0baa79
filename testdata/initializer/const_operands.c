// A static initializer may read const bit-fields, and const locals with constant values.
#include "../check.h"

static const struct __attribute__((packed)) {
    int negative : 3;
    unsigned small : 9;
    unsigned long long wide : 63;
    _Bool flag : 1;
} fields = {-2, 300, 0x7000000000000001, 1};

static int negative = fields.negative, small = fields.small, flag = fields.flag;
static int promoted = fields.small - 400 < 0;
static unsigned long long wide = fields.wide;

int main(void)
{
    const char *const name = "abc";
    const _Complex double unit = 1.0i;
    static const char *rest = name + 1;
    static _Complex double twice = unit + unit;
    CHECK(negative == -2 && small == 300 && flag == 1 && promoted == 1);
    CHECK(wide == 0x7000000000000001);
    CHECK(*rest == 'b' && twice == 2.0i);
    return 0;
}
