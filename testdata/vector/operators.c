// Operators, lanes and shuffles of 16-byte vectors give what they give with gcc.
// companion: operators.gcc.c
#include "operators.h"

#define COMPARE(T, M)                                                   \
    {                                                                   \
        int count = OWN(on_##T)((T##s)a, (T##s)b, k, got);              \
        CHECK_EQ(count, OTHER(on_##T)((T##s)a, (T##s)b, k, want));      \
        CHECK_EQ(first_difference(got, want, count), -1);               \
    }

static int first_difference(const Bytes *got, const Bytes *want, int count)
{
    for (int i = 0; i < count; i++)
        if (memcmp(&got[i], &want[i], sizeof *got))
            return i;
    return -1;
}

int main(void)
{
    Bytes got[64], want[64];
    int n = COUNT(edges);
    for (int k = 0; k < n * n; k++) {
        u64s a = {edges[k / n], edges[k * 7 % n]}, b = {edges[k % n], edges[k * 11 / n % n]};
        INTEGERS(COMPARE)
        FLOATS(COMPARE)
    }
    return 0;
}
