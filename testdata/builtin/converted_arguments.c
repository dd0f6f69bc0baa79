// A builtin with a prototype converts its argument, and its result has the declared type.
#include "../check.h"

static struct { long narrow : 5; } bits = {3};

int main(void)
{
    double large = OPAQUE(double, 1e39);

    CHECK(!__builtin_isinf(large));
    CHECK(__builtin_isinff(large));
    CHECK(!__builtin_finitef(large));
    CHECK(__builtin_finite(OPAQUE(int, 1)));
    CHECK(!__builtin_isnanl(OPAQUE(int, 1)));
    CHECK(__builtin_signbitf(OPAQUE(int, -1)));
    CHECK(_Generic(+__builtin_expect(bits.narrow, OPAQUE(int, 3)), long: 1, default: 0));
    return 0;
}
