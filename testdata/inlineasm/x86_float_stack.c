// Operands on the x87 stack leave it balanced.
// targets: x86_64 i686
#include "../check.h"

int main(void)
{
    for (int i = 0; i < 20; i++) {
        long double x = OPAQUE(long double, 10), rest, scaled;
        double root, exponent, fraction;
        int whole;
        __asm__("fsqrt" : "=t"(root) : "0"(OPAQUE(double, 2.25)));
        __asm__("fprem" : "=t"(rest) : "0"(x), "u"(4.0L));
        __asm__("fyl2x" : "=t"(scaled) : "0"(8.0L), "u"(x) : "st(1)");
        __asm__("fxtract" : "=t"(fraction), "=u"(exponent) : "0"(12.0));
        __asm__("fistpl %0" : "=m"(whole) : "t"(x) : "st");
        __asm__("fadd %1, %0" : "+t"(x) : "f"(rest));
        CHECK(root == 1.5 && rest == 2 && scaled == 30 && fraction == 1.5 && exponent == 3 && whole == 10 && x == 12);
    }
    return 0;
}
