// The classification and sign builtins tell zeros, subnormals, infinities and NaNs apart.
#include "../check.h"

#define CLASS(x) __builtin_fpclassify('n', 'i', 'r', 's', 'z', x)
#define SUITE(type, suffix, least) \
    do { \
        type inf = OPAQUE(type, __builtin_inf()), nan = OPAQUE(type, __builtin_nan("")); \
        type normal = OPAQUE(type, least), tiny = normal / 2, zero = OPAQUE(type, -0.0); \
        CHECK(CLASS(nan) == 'n' && CLASS(-inf) == 'i' && CLASS(normal) == 'r'); \
        CHECK(CLASS(-tiny) == 's' && CLASS(zero) == 'z'); \
        CHECK(__builtin_isnan(nan) && !__builtin_isnan(inf) && __builtin_isinf(-inf) && !__builtin_isinf(nan)); \
        CHECK(__builtin_isinf_sign(-inf) == -1 && __builtin_isinf_sign(inf) == 1 && !__builtin_isinf_sign(zero)); \
        CHECK(__builtin_isfinite(tiny) && !__builtin_isfinite(nan) && !__builtin_isfinite(inf)); \
        CHECK(__builtin_isnormal(-normal) && !__builtin_isnormal(tiny) && !__builtin_isnormal(inf)); \
        CHECK(__builtin_signbit(zero) && !__builtin_signbit(__builtin_fabs##suffix(zero))); \
        CHECK(__builtin_copysign##suffix(inf, zero) == -inf && __builtin_copysign##suffix(-tiny, inf) == tiny); \
        CHECK(__builtin_isless(zero, tiny) && !__builtin_isgreaterequal(nan, nan)); \
        CHECK(__builtin_isunordered(zero, nan) && __builtin_islessgreater(inf, zero)); \
        CHECK(!__builtin_islessgreater(nan, zero) && !__builtin_islessgreater(zero, -zero)); \
    } while (0)

int main(void)
{
    SUITE(float, f, __FLT_MIN__);
    SUITE(double, , __DBL_MIN__);
    SUITE(long double, l, __LDBL_MIN__);
    return 0;
}
