// Float operators give gcc's results for zeros of both signs, subnormals, infinities and NaN.
// companion: float_operators.gcc.c
#include "float_operators.h"

static const double values[] = {0.0, -0.0, 1, -1, 0.1, 3, 16777217, 1e-40, 5e-324, -3e38, 1e308,
                                __builtin_inf(), -__builtin_inf(), __builtin_nan("")};

/* Equal, and zeros of the same sign; or both NaN. */
#define SAME(x, y) ((x) == (y) ? 1 / (x) == 1 / (y) : (x) != (x) && (y) != (y))

#define COMPARE(T)                                                           \
    {                                                                        \
        T got[RESULTS], want[RESULTS];                                       \
        CHECK_EQ(ccc_operate_##T(a, b, got), gcc_operate_##T(a, b, want));   \
        for (int k = 0; k < RESULTS; k++)                                    \
            if (!SAME(got[k], want[k])) {                                    \
                printf("%s, operation %d on %g and %g: %Lg, want %Lg\n", #T, \
                       k, a, b, (extended)got[k], (extended)want[k]);        \
                return 1;                                                    \
            }                                                                \
    }

int main(void)
{
    for (int i = 0; i < COUNT(values); i++)
        for (int j = 0; j < COUNT(values); j++) {
            double a = values[i], b = values[j];
            COMPARE(float)
            COMPARE(double)
            COMPARE(extended)
        }
    return 0;
}
