// A bit-field that is as wide as its type is promoted like that type.
#include "../check.h"

static struct { long l : __LONG_WIDTH__; unsigned long u : __LONG_WIDTH__; unsigned i : 32; short s : 16; } bits;

int main(void)
{
    CHECK(_Generic(+bits.l, long: 1, default: 0));
    CHECK(_Generic(+bits.u, unsigned long: 1, default: 0));
    CHECK(_Generic(+bits.i, unsigned: 1, default: 0));
    CHECK(_Generic(+bits.s, int: 1, default: 0));
    return 0;
}
