// A function that has the name of _Exit or _exit but another type is the program's own, and returns.
#include "../check.h"

static int calls;

NOINLINE int _Exit(const char *why) { return *why; }
NOINLINE void _exit(double code) { calls += code; }

int main(void)
{
    CHECK_EQ(_Exit("a"), 'a');
    _exit(2.0);
    CHECK_EQ(calls, 2);
    return 0;
}
