// Every integer operator at every width gives gcc's result on all pairs of edge values.
// companion: every_width.gcc.c
#include "every_width.h"

static void compare(const char *type, u64 a, u64 b, const u64 *got, const u64 *want)
{
    for (int i = 0; i < RESULTS; i++)
        if (got[i] != want[i]) {
            printf("%s, operation %d on %#llx and %#llx: %#llx, want %#llx\n", type, i, a, b, got[i], want[i]);
            exit(1);
        }
}

#define COMPARE(T, U)            \
    ccc_operate_##T(a, b, got);  \
    gcc_operate_##T(a, b, want); \
    compare(#T, a, b, got, want);

int main(void)
{
    for (int i = 0; i < COUNT(edges); i++)
        for (int j = 0; j < COUNT(edges); j++) {
            u64 a = edges[i], b = edges[j], got[RESULTS], want[RESULTS];
            WIDTHS(COMPARE)
        }
    return 0;
}
