// Cleanups run in reverse order on every way out of a scope, after a returned value is computed.
#include "../check.h"

static long long trace;

static void note(int *p) { trace = trace * 10 + *p; *p = 0; }
#define NOTED __attribute__((cleanup(note))) int
#define TRACED(want) (CHECK_EQ(trace, want), trace = 0)

struct Pair { int a, b; };
static void wipe(struct Pair *p) { p->a = p->b = 0; }

static NOINLINE int returned(void)
{
    NOTED a = 1;
    {
        NOTED b = 2, c = 3;
        return a + b + c;
    }
}

static NOINLINE struct Pair returned_record(void)
{
    __attribute__((cleanup(wipe))) struct Pair p = {4, 5};
    return p;
}

int main(void)
{
    CHECK_EQ(returned(), 6);
    TRACED(321);
    CHECK_EQ(returned_record().b, 5);

    for (NOTED i = 1;; i++) {
        NOTED inner = 7;
        if (i == 1)
            continue;
        switch (i) {
        case 2: { NOTED deep = 8; break; }
        default: { NOTED deep = 9; goto out; }
        }
    }
out:
    TRACED(787973);

    int rounds = 0;
    {
        NOTED kept = 5;
    back:;
        NOTED renewed = ++rounds;
        if (rounds < 3)
            goto back;
    }
    TRACED(1235);
    CHECK_EQ(({ NOTED v = 4; v + 1; }), 5);
    TRACED(4);
    CHECK_EQ(({ __attribute__((cleanup(wipe))) struct Pair p = {6, 7}; p; }).a, 6);
    return 0;
}
