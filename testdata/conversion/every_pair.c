// Each arithmetic type converts to each other one as it does with gcc.
// companion: every_pair.gcc.c
#include "every_pair.h"

static void compare(const char *type, void ours(u64, struct converted *), void theirs(u64, struct converted *))
{
    for (int i = 0; i < 3 * COUNT(edges); i++) {
        struct converted got, want;
        u64 bits = edges[i / 3] + i % 3;
        ours(bits, &got);
        theirs(bits, &want);
        int wrong = got.single != want.single ? 9 : got.twice != want.twice ? 10 : got.extended != want.extended ? 11 : -1;
        for (int k = 0; k < COUNT(got.integers); k++)
            if (got.integers[k] != want.integers[k])
                wrong = k;
        if (wrong >= 0) {
            printf("conversion %d from %s differs for %#llx\n", wrong, type, bits);
            exit(1);
        }
    }
}

#define COMPARE(T) compare(#T, ccc_from_##T, gcc_from_##T);

int main(void)
{
    INTEGERS(COMPARE)
    COMPARE(float)
    COMPARE(double)
    COMPARE(extended)
    return 0;
}
