// A pure function may change its own parameter. Where that is a copy in the caller's
// frame, the caller must make it again for the next call.
#include "../check.h"

struct triple { long a, b, c; };

NOINLINE void raise_first(struct triple *t) { t->a += 100; }

NOINLINE __attribute__((pure)) long raised(struct triple t)
{
    raise_first(&t);
    return t.a;
}

NOINLINE __attribute__((const)) long raised_const(struct triple t)
{
    raise_first(&t);
    return t.a;
}

NOINLINE long twice(long x)
{
    struct triple t = {x, 2, 3};
    long sum = 0;
    for (int i = 0; i < 2; i++)
        sum += raised(t);
    return sum;
}

NOINLINE long twice_const(long x)
{
    struct triple t = {x, 2, 3};
    long sum = 0;
    for (int i = 0; i < 2; i++)
        sum += raised_const(t);
    return sum;
}

int main(void)
{
    CHECK_EQ(twice(OPAQUE(long, 1)), 202);
    CHECK_EQ(twice_const(OPAQUE(long, 1)), 202);
    return 0;
}
