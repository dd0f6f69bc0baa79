// long double keeps more digits than double, in constants, in data and at run time.
#include "../check.h"

static long double table[] = {0.1L, -0x1.0000000000000002p0L, 1e4000L};

static NOINLINE long double scaled(int by, long double x) { return x * by; }

int main(void)
{
    CHECK(table[0] == OPAQUE(long double, 1) / 10 && table[0] != 0.1);
    CHECK(table[1] + 1 == -0x1p-63L);
    CHECK(scaled(2, table[2]) == 2e4000L);
    CHECK_EQ((long long)OPAQUE(long double, 0x7fffffffffffffff), 0x7fffffffffffffff);
    long double x = table[0];
    x++;
    CHECK(x > 1 && -x < -1 && !(x <= __builtin_nanl("")));
    return 0;
}
