// A variable that is not changed after setjmp keeps its value through longjmp,
// even if nothing on the direct path reads it any more.
#include <setjmp.h>
#include "../check.h"

static jmp_buf back;
static volatile long sink;

static NOINLINE void fail(void) { longjmp(back, 1); }
static NOINLINE long next(void) { return sink++; }

#define TWELVE(f) f(a) f(b) f(c) f(d) f(e) f(g) f(h) f(i) f(j) f(k) f(l) f(m)
#define BEFORE(x) long x = next();
#define AFTER(x) long later_##x = x + 1000;
#define SUM(x) +x
#define SUM_AFTER(x) +later_##x

int main(void)
{
    TWELVE(BEFORE)
    if (setjmp(back)) {
        CHECK_EQ(0 TWELVE(SUM), 66);
        return 0;
    }
    TWELVE(AFTER)
    next();
    sink = 0 TWELVE(SUM_AFTER);
    fail();
    return 1;
}
