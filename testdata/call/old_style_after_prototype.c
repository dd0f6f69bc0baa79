// A prototype decides how the arguments of an old-style definition travel, even unpromoted.
#include "../check.h"

static double narrow(signed char, float, unsigned short);
static int promoted(int, double);
static int first(int, ...);

NOINLINE static double narrow(c, x, s) signed char c; float x; unsigned short s; { return c + x + s; }
NOINLINE static int promoted(c, x) signed char c; float x; { return c + (int)x; }
NOINLINE static int first(n) int n; { return n; }

int main(void)
{
    CHECK(narrow(OPAQUE(int, -1), 2.5, 65535) == 65536.5);
    CHECK_EQ(promoted(OPAQUE(int, 257), 2.5), 3);
    CHECK_EQ(first(OPAQUE(int, 4), 5.0), 4);
    return 0;
}
