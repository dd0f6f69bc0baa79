// Variables that do not change after setjmp survive longjmp, however busy the code between is.
#include "../check.h"
#include <setjmp.h>

static jmp_buf context;

static NOINLINE long mix(long x) { return x * 3 + OPAQUE(int, 1); }

static NOINLINE void leave(long x) { longjmp(context, 1 + (x & 1)); }

#define TEN(f) f(0) f(1) f(2) f(3) f(4) f(5) f(6) f(7) f(8) f(9)
#define BEFORE(i) long before##i = mix(seed + i);
#define AFTER(i) long after##i = mix(seed - i);
#define ADD_BEFORE(i) +before##i
#define ADD_AFTER(i) +after##i

static NOINLINE long attempt(long seed, double scale)
{
    TEN(BEFORE)
    volatile int tries = 0;
    if (setjmp(context) && tries == 3)
        return (0 TEN(ADD_BEFORE)) * scale;
    tries++;
    TEN(AFTER)
    leave(0 TEN(ADD_AFTER));
    return -1;
}

int main(void)
{
    for (int i = 0; i < 3; i++)
        CHECK_EQ(attempt(i, OPAQUE(double, 2)), 2 * (30 * i + 145));
    return 0;
}
