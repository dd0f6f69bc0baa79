// The operands that wait for a statement expression survive a computed goto inside it.
#include "../check.h"

#define PICK(i) ({ __label__ one, two, done; int r; void *to[] = {&&one, &&two}; \
    goto *to[i]; one: r = 1; goto done; two: r = 2; done: r; })

static NOINLINE int mix(int a, int i)
{
    int x = a * 100 + PICK(i);
    return x * 10 + (a ? a + PICK(!i) : 0);
}

int main(void)
{
    CHECK_EQ(mix(3, 0), 3015);
    CHECK_EQ(mix(0, 1), 20);
    return 0;
}
