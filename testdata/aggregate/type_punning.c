// Unions, character types and may_alias all see the bytes that another type stored.
#include "../check.h"

union Bits { float f; unsigned u; unsigned short halves[2]; };
typedef unsigned __attribute__((may_alias)) any_unsigned;

static NOINLINE unsigned through_union(union Bits *a, union Bits *b)
{
    a->u = 0;
    b->f = 1.0f;
    return a->u + a->halves[1];
}

static NOINLINE unsigned through_attribute(any_unsigned *u, float *f)
{
    *u = 0;
    *f = 2.0f;
    return *u;
}

static NOINLINE int through_char(int *i, unsigned char *c, unsigned *u)
{
    *i = 0;
    *c = 7;
    *u += 1;
    return *i;
}

int main(void)
{
    union Bits bits;
    float f;
    int i;
    CHECK_EQ(through_union(&bits, &bits), 0x3f803f80);
    CHECK_EQ(through_attribute((any_unsigned *)&f, &f), 0x40000000);
    CHECK_EQ(through_char(&i, (unsigned char *)&i, (unsigned *)&i), 8);
    return 0;
}
