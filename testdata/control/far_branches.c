// Branches reach over code longer than their short forms allow: 128 bytes on x86, 4 kB on RISC-V,
// and 32 kB for AArch64's bit tests.
#include "../check.h"

static volatile unsigned steps;

#define X4(s) s s s s
#define X16(s) X4(X4(s))
#define STEP steps++;

NOINLINE static void skip(unsigned which, double real, int rounds)
{
    do {
        if (which & 1) {
            X16(STEP)
        }
        if (real > which) {
            X16(X16(X4(STEP)))
        }
        if (which & 4) {
            X16(X16(X16(STEP)))
        }
    } while (--rounds);
}

int main(void)
{
    for (unsigned which = 0; which < 8; which++) {
        steps = 0;
        skip(which, OPAQUE(double, 4.5), OPAQUE(int, 2));
        CHECK_EQ(steps, 2 * ((which & 1 ? 16 : 0) + (which < 5 ? 1024 : 0) + (which & 4 ? 4096 : 0)));
    }
    return 0;
}
