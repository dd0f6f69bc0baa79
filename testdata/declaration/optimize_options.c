// The optimize attribute and pragma can define overflow and type punning for single functions.
#include "../check.h"

__attribute__((noinline, optimize("unroll-loops", "-fno-strict-aliasing"))) static int by_attribute(int *i, float *f)
{
    *i = 1;
    *f = 0;
    return *i;
}

#pragma GCC push_options
#pragma GCC optimize("no-strict-aliasing", "wrapv")
static NOINLINE int by_pragma(int *i, float *f)
{
    *i = 1;
    *f = 0;
    return *i;
}

static NOINLINE long long widen_next(int n) { return (long long)(n + 1) - 1; }
#pragma GCC pop_options

// A call that is optimized away is no error.
void never(void) __attribute__((error("must not be called")));

int main(void)
{
    void *cell = __builtin_malloc(4);
    CHECK_EQ(by_attribute(cell, OPAQUE(void *, cell)), 0);
    CHECK_EQ(by_pragma(cell, OPAQUE(void *, cell)), 0);
    CHECK_EQ(widen_next(OPAQUE(int, 0x7fffffff)), -0x80000001LL);
    if (sizeof(int) != 4)
        never();
    return 0;
}
