// Loops with several entries, and exits from several levels at once.
#include "../check.h"

NOINLINE static int two_entries(int n, int in_the_middle)
{
    int trace = 0;
    if (in_the_middle)
        goto middle;
top:
    trace = trace * 10 + 1;
middle:
    trace = trace * 10 + 2;
    if (--n > 0)
        goto top;
    return trace;
}

NOINLINE static int unrolled_sum(const int *p, int count)
{
    int sum = 0, rounds = (count + 3) / 4;
    switch (count % 4) {
        do {
        case 0: sum += *p++;
        case 3: sum += *p++;
        case 2: sum += *p++;
        case 1: sum += *p++;
        } while (--rounds > 0);
    }
    return sum;
}

NOINLINE static int find_product(int product)
{
    int i, j;
    for (i = 2; i < 10; i++)
        for (j = 2;; j++) {
            if (j == i)
                continue;
            if (j > 9)
                break;
            if (i * j == product)
                goto found;
        }
    return -i;
found:
    return i * 10 + j;
}

int main(void)
{
    static const int bits[] = {1, 2, 4, 8, 16, 32, 64, 128, 256};
    CHECK_EQ(two_entries(OPAQUE(int, 3), 0), 121212);
    CHECK_EQ(two_entries(OPAQUE(int, 3), 1), 21212);
    for (int n = 1; n <= COUNT(bits); n++)
        CHECK_EQ(unrolled_sum(bits, n), (1 << n) - 1);
    CHECK_EQ(find_product(OPAQUE(int, 24)), 38);
    CHECK_EQ(find_product(OPAQUE(int, 49)), -10);
    return 0;
}
