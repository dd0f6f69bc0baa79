// Computed gotos reach labels through tables of addresses and of differences.
#include "../check.h"

static NOINLINE int run(const unsigned char *code)
{
    static const void *const table[] = {&&add, &&twice, &&stop};
    int value = 0, steps = 0;
    goto *table[*code++];
add:
    value += *code++;
    if (value == 1)
        goto twice;
    steps++;
    goto *table[*code++];
twice:
    value *= 2;
    goto *table[*code++];
stop:
    return value * 10 + steps;
}

static NOINLINE int relative(int i)
{
    static const int offsets[] = {&&first - &&first, &&second - &&first};
    goto *(&&first + offsets[i]);
first:
    return 10;
second:
    return 20;
}

static NOINLINE void *only_taken(void)
{
here:
    return &&here;
}

int main(void)
{
    CHECK_EQ(run((const unsigned char[]){0, 1, 0, 5, 1, 2}), 141);
    CHECK_EQ(relative(0) + 2 * relative(1), 50);
    CHECK(only_taken() != 0);
    return 0;
}
