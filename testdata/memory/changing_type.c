// A store gives allocated memory a new type, so stores of different types keep their order.
#include <stdlib.h>
#include "../check.h"

static NOINLINE void float_last(int *i, float *f, int n)
{
    while (n--) {
        *i += 1;
        *f = 1.5f;
    }
}

static NOINLINE void int_last(int *i, float *f, int n)
{
    while (n--) {
        *f += 1;
        *i = 7;
    }
}

static NOINLINE void *same_bits(void **first, void *second, long bits)
{
    *first = 0;
    *(long *)second = bits;
    *(void **)second = (void *)bits;
    return *first;
}

int main(void)
{
    void *p = calloc(1, sizeof(void *));
    float_last(p, p, OPAQUE(int, 1));
    CHECK(*(float *)p == 1.5f);
    int_last(p, p, OPAQUE(int, 1));
    CHECK_EQ(*(int *)p, 7);
    CHECK(same_bits(p, p, 5) == (void *)5);
    return 0;
}
