// longjmp returns to setjmp a second time, with volatile and unchanged locals intact.
#include <setjmp.h>
#include "../check.h"

static jmp_buf place;

static NOINLINE void leave(int value) { longjmp(place, value); }

int main(void)
{
    volatile int rounds = 0;
    int unchanged = OPAQUE(int, 40) + 2;
    switch (setjmp(place)) {
    case 0:
        rounds++;
        leave(5);
    case 5:
        rounds += 10;
        leave(6);
    }
    CHECK_EQ(rounds, 11);
    CHECK_EQ(unchanged, 42);
    return 0;
}
