// Counters keep their values when they are widened, replaced by pointers or unrolled.
#include "../check.h"

struct triple { int a, b, c; };

static NOINLINE long strided(const struct triple *t, int from, int to)
{
    long sum = 0;
    for (int i = from; i <= to; i++)
        sum = sum * 3 + t[i].c - t[i - 1].a;
    return sum;
}

static NOINLINE int column(const short *cells, int rows, int width, int x)
{
    int sum = 0;
    for (int y = rows - 1; y >= 0; y--)
        sum = sum * 2 + cells[y * width + x];
    return sum;
}

// The bound lies far beyond the array.
static NOINLINE int first_zero(const struct triple *t, unsigned long limit)
{
    for (unsigned long i = 0; i < limit; i++)
        if (!t[i].b)
            return 1;
    return 0;
}

static NOINLINE int wraps_around(const unsigned char *table, unsigned from, unsigned to)
{
    int sum = 0;
    for (unsigned i = from; i != to; i++)
        sum += table[i + 2];
    return sum;
}

static NOINLINE int leaves_early(const int *a, int key)
{
    int i;
    for (i = 0; i < 4; i++)
        if (a[i] == key)
            break;
    return i;
}

int main(void)
{
    struct triple t[4] = {{1, 2, 3}, {4, 5, 6}, {7, 0, 9}, {10, 11, 12}};
    CHECK_EQ(strided(t + 2, -1, 1), 65);
    CHECK_EQ(strided(t, 2, 1), 0);
    short cells[] = {1, 2, 3, 4, 5, 6};
    CHECK_EQ(column(cells, 3, 2, 1), 34);
    CHECK_EQ(column(cells + 4, 3, -2, 0), 15);
    CHECK_EQ(first_zero(t, ~0ul / 4 + 2), 1);
    CHECK_EQ(first_zero(t, 2), 0);
    CHECK_EQ(wraps_around((const unsigned char[]){1, 2, 4, 8}, -2, 2), 15);
    int a[] = {5, 6, 7, 8};
    for (int key = 5; key < 10; key++)
        CHECK_EQ(leaves_early(a, key), key - 5);
    return 0;
}
