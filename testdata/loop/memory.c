// Loads and stores leave a loop only where nothing can tell.
#include "../check.h"

struct bag { int count, items[6]; };

static NOINLINE void add_up(int *total, const int *a, int n)
{
    for (int i = 0; i < n; i++)
        *total += a[i];
}

static NOINLINE void count_odd(int *restrict total, const int *a, int n)
{
    for (int i = 0; i < n; i++)
        if (a[i] & 1)
            ++*total;
}

static NOINLINE int guarded(const int *p, int divisor, int n)
{
    int sum = 0;
    for (int i = 0; i < n; i++)
        if (p && divisor)
            sum += *p + 100 / divisor;
    return sum;
}

static NOINLINE void copy(char *to, const char *from, int n)
{
    for (int i = 0; i < n; i++)
        to[i] = from[i];
}

static NOINLINE void fill(int *a, int from, int to)
{
    for (int i = from; i < to; i++)
        a[i] = -1;
}

static NOINLINE void shrink(struct bag *bag, int *place)
{
    for (int i = 0; i < bag->count; i++)
        bag->items[i] = --*place;
}

int main(void)
{
    int a[] = {1, 2, 3, 4};
    add_up(a + 2, a, 4);
    CHECK_EQ(a[2], 16);
    add_up(0, a, OPAQUE(int, 0));
    static const int read_only = 7;
    count_odd((int *)&read_only, a + 1, 3);
    CHECK_EQ(guarded(0, 1, 3) + guarded(a, 0, 3) + guarded(a, 50, 3), 9);
    char text[] = "abcdef";
    copy(text + 1, text, 4);
    CHECK(text[4] == 'a' && text[5] == 'f');
    fill(a, 1, 3), fill(a, 3, 0);
    CHECK(a[0] == 1 && a[1] == -1 && a[2] == -1 && a[3] == 4);
    struct bag bag = {6};
    shrink(&bag, &bag.count);
    CHECK(bag.count == 3 && bag.items[2] == 3 && bag.items[3] == 0);
    return 0;
}
