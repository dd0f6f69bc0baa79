// Complex values of each width support arithmetic, conversion, calls and access to their parts.
#include "../check.h"

#define IS(z, re, im) CHECK(__real__(z) == (re) && __imag__(z) == (im))
#define SUITE(name, real) \
    static NOINLINE real _Complex name##_product(real _Complex a, real _Complex b) { return a * b; } \
    static void name(void) \
    { \
        static real _Complex fixed = 3 - 4.0i; \
        real _Complex a = OPAQUE(real, 1) + 2.0i, b = fixed; \
        IS(a + b, 4, -2); \
        IS(a - b, -2, 6); \
        IS(name##_product(a, b), 11, 2); \
        IS(b * 2, 6, -8); \
        IS(b / 2, 1.5, -2); \
        IS(2 - b, -1, 4); \
        IS(b / (a - 1), -2, -1.5); \
        IS(-a, -1, -2); \
        IS(~a, 1, -2); \
        CHECK(a != b && a == a && b != 3 && a - 1 && !(a - a)); \
        a *= b; \
        a++; \
        __imag__ a += 1; \
        IS(a, 12, 3); \
        IS(OPAQUE(int, 0) ? a : b, 3, -4); \
        IS((float _Complex)a, 12, 3); \
        int truncated = b; \
        truncated += a; \
        CHECK_EQ(truncated, 15); \
    }
SUITE(single, float)
SUITE(twice, double)
SUITE(extended, long double)

int main(void)
{
    single();
    twice();
    extended();

    /* A product with an infinity is infinite, though the textbook formula gives NaNs. */
    double _Complex infinite = __builtin_complex(OPAQUE(double, __builtin_inf()), __builtin_nan(""));
    CHECK(__builtin_isinf(__real__(infinite * OPAQUE(double _Complex, 1 + 1.0i))));
    return 0;
}
