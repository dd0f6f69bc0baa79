// The operations that x86 folds into one instruction, or does at a narrower width, agree with gcc.
// targets: x86_64 i686
// companion: selection.gcc.c
#include "selection.h"

typedef u64 function(u64, u64, struct cells *);

#define ROW(name, value) {#name, ccc_##name, gcc_##name},
static const struct {
    const char *name;
    function *got, *want;
} cases[] = {CASES(ROW)};

static struct cells fill(u64 a, u64 b)
{
    struct cells c;
    for (int i = 0; i < 4; i++, a ^= b, b += a)
        c.sb[i] = c.ub[i] = c.sw[i] = c.uw[i] = c.sl[i] = c.ul[i] = c.q[i] = a;
    return c;
}

int main(void)
{
    for (int k = 0; k < COUNT(cases); k++)
        for (int i = 0; i < COUNT(edges); i++)
            for (int j = 0; j < COUNT(edges); j++) {
                u64 a = edges[i], b = edges[j];
                struct cells got = fill(a, b), want = got;
                if (cases[k].got(a, b, &got) != cases[k].want(a, b, &want) || __builtin_memcmp(&got, &want, sizeof got)) {
                    printf("%s differs for %#llx and %#llx\n", cases[k].name, a, b);
                    return 1;
                }
            }
    return 0;
}
