// Overriding a part of a static aggregate keeps the rest of a compound literal, but not of a variable.
#include "../check.h"

struct three { int a, b, c; };
union either { char first; long long wide; char bytes[8]; };
struct both { struct three s; union either u; };

static const struct three three = {1, 2, 3};
static const union either wide = {.wide = -1};

struct both variable = {.s = three, .s.b = 9, .s.c = 8, .u = wide, .u.bytes[1] = 7};
struct both literal = {.s = (struct three){1, 2, 3}, .s.b = 9, .u = (union either){.wide = -1}, .u.first = 7};
struct three range[3] = {[0 ... 2] = three, [1].b = 9};

int main(void)
{
    CHECK(variable.s.a == 0 && variable.s.b == 9 && variable.s.c == 8);
    CHECK_EQ(variable.u.wide, 0x700);
    CHECK(literal.s.a == 1 && literal.s.b == 9 && literal.s.c == 3);
    CHECK_EQ(literal.u.wide, 7);
    CHECK(range[0].a == 1 && range[1].a == 0 && range[1].b == 9 && range[2].c == 3);
    return 0;
}
