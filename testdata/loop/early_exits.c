// What a loop would run on every full turn stays inside it if an inner cycle can leave first.
#include "../check.h"

static NOINLINE int after_inner_loop(const int *p, const char *text, int divisor)
{
    int sum = 0;
    for (;;) {
    scan:
        if (*text++ == '-')
            goto dash;
        sum += *p + 100 / divisor;
        continue;
    dash:
        if (*text == '!')
            return sum;
        sum++;
        goto scan;
    }
}

static NOINLINE int two_entries(const int *p, const char *text, int n)
{
    int sum = 0;
    do {
        if (*text++ == '-')
            goto check;
    add:
        sum += *p;
        if (*text++ != '+')
            continue;
    check:
        if (*text == '!')
            return sum;
        sum++;
        goto add;
    } while (--n);
    return -sum;
}

int main(void)
{
    const int *null = OPAQUE(const int *, 0);
    CHECK_EQ(after_inner_loop(null, "--!", OPAQUE(int, 0)), 1);
    CHECK_EQ(two_entries(null, "-!", OPAQUE(int, 3)), 0);
    return 0;
}
