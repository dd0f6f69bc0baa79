// An inline function that was first declared by a call gets an external definition.
#include "../check.h"

static int early(void) { return late(); }

NOINLINE inline int late(void) { return 7; }

int main(void)
{
    CHECK_EQ(early(), 7);
    return 0;
}
