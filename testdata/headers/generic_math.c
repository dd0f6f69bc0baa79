// <tgmath.h> picks the function by its arguments' types, and <math.h> classifies every real type.
#include <float.h>
#include <tgmath.h>
#include "../check.h"

#define HAS_TYPE(value, type) _Generic((value), type: 1, default: 0)

int main(void)
{
    CHECK(HAS_TYPE(sqrt(4.0f), float) && HAS_TYPE(sqrt(4), double) && HAS_TYPE(sqrt(4.0L), long double));
    CHECK(HAS_TYPE(pow(2.0f, 3), double) && HAS_TYPE(fma(1.0f, 1.0L, 1), long double));
    CHECK(HAS_TYPE(ldexp(1.0f, 3), float) && HAS_TYPE(lround(1.5f), long));
    CHECK(HAS_TYPE(exp(I), float complex) && HAS_TYPE(fabs(1.0 * I), double));
    CHECK(sqrt(OPAQUE(int, 9)) == 3 && fmax(OPAQUE(float, 1), 2.5) == 2.5);
    CHECK(fabs(OPAQUE(double, 3) + 4 * I) == 5 && cimag(conj(CMPLX(1, 2))) == -2);

    CHECK_EQ(fpclassify(OPAQUE(float, FLT_TRUE_MIN)), FP_SUBNORMAL);
    CHECK_EQ(fpclassify(OPAQUE(double, FLT_TRUE_MIN)), FP_NORMAL);
    CHECK_EQ(isinf(OPAQUE(double, -INFINITY)), -1);
    CHECK(isnan(OPAQUE(long double, NAN)) && signbit(OPAQUE(double, -0.0)) && !isless(OPAQUE(float, NAN), 1));
    return 0;
}
