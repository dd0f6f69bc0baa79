// Values of every kind pass through registers of any class, however many are live.
#include "../check.h"

#define THROUGH(constraint, x) ({ __typeof__(x) y; __asm__ volatile("" : "=" constraint(y) : "0"(x)); y; })

struct pair { short a, b; };

NOINLINE static int crowded(int n)
{
    int a = n + 1, b = n + 2, c = n + 3, d = n + 4, e = n + 5, sum = 0;
    for (int i = 0; i < n; i++) {
        int f = i * 3, g = i * 5;
        __asm__ volatile("" : "+r"(a), "+r"(b), "+r"(c), "+r"(d), "+r"(e));
        sum += a + 2 * b + 3 * c + 4 * d + 5 * e + f + g;
    }
    return sum;
}

int main(void)
{
    CHECK(THROUGH("r", OPAQUE(float, 1.5f)) == 1.5f);
    CHECK(THROUGH("r", OPAQUE(double, -2.25)) == -2.25);
    CHECK(THROUGH("g", OPAQUE(long long, 0x123456789abc)) == 0x123456789abc);
    CHECK(THROUGH("r", ((struct pair){3, 4})).b == 4);
    long double wide = OPAQUE(long double, 7);
    __asm__("" : "+m"(wide));
    struct { long x[5]; } big = {{1, 2, 3, 4, 5}};
    __asm__("" : "+g"(big));
    CHECK(wide == 7 && big.x[4] == 5);
    CHECK_EQ(crowded(OPAQUE(int, 3)), 3 * 100 + 24);
    return 0;
}
