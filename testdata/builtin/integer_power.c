// __builtin_powi raises each floating type to an integer power.
#include "../check.h"

int main(void)
{
    CHECK(__builtin_powif(OPAQUE(float, 1.5f), OPAQUE(int, 2)) == 2.25f);
    CHECK(__builtin_powi(OPAQUE(double, -2), OPAQUE(int, -3)) == -0.125);
    CHECK(__builtin_powil(OPAQUE(int, 3), OPAQUE(int, 39)) == 4052555153018976267.0L);
    return 0;
}
