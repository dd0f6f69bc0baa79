// A library function that is called without a declaration has the library's prototype.
// flags: -w
#include "../check.h"

int main(void)
{
    CHECK(j0(OPAQUE(int, 0)) == 1.0);
    CHECK(jnf(OPAQUE(int, 0), 0) == 1.0f);
    CHECK(drem(OPAQUE(int, 7), 4) == -1.0);
    CHECK(significand(OPAQUE(int, 12)) == 1.5);
    CHECK(nexttoward(OPAQUE(int, 1), 2) > 1.0);
    CHECK_EQ(ffsll(OPAQUE(long long, 1LL << 40)), 41);
    CHECK_EQ(ffsl(OPAQUE(long long, 8)), 4);
#ifdef __OPTIMIZE__ // otherwise gcc calls a function that the library lacks
    CHECK(signbit(OPAQUE(double, -0.0)) && !signbit(OPAQUE(long double, 1)) && signbitf(OPAQUE(int, -1)));
#endif
    CHECK(isnan(nan("")) && isnan(OPAQUE(long double, nanl(""))) && isnanf(OPAQUE(float, nanf(""))));
    CHECK(isinf(OPAQUE(long double, __builtin_infl())) && !isinf(OPAQUE(long double, 1e4000L)));
    CHECK(finite(OPAQUE(int, 1)) && !finitef(OPAQUE(float, __builtin_inff())));
    CHECK_EQ(gettext("text")[1], 'e');
    return 0;
}
