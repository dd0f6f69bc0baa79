// What alloca returns outlives the scope of an array, by whichever jump that is left.
#include "../check.h"

static NOINLINE void fill(volatile char *p, int n, char value)
{
    while (n--)
        p[n] = value;
}

int main(void)
{
    int n = OPAQUE(int, 64);
    char *kept = 0;
    {
        char array[n];
        fill(array, n, 1);
    again:
        if (kept)
            goto out;
        kept = __builtin_alloca(n);
        fill(kept, n, 2);
        goto again;
    }
out:
    fill(__builtin_alloca(8 * n), 8 * n, 3);
    for (int i = 0; i < n; i++)
        CHECK_EQ(kept[i], 2);
    return 0;
}
