// Structs are values: assignment, ?:, the comma and calls all yield copies.
#include "../check.h"

struct Pair { int a, b; };
struct Big { long v[9]; };

static NOINLINE struct Pair pair(int a, int b) { return (struct Pair){a, b}; }

static NOINLINE struct Big reversed(const struct Big *from)
{
    struct Big to;
    for (int i = 0; i < 9; i++)
        to.v[i] = from->v[8 - i];
    return to;
}

static NOINLINE long clobbered_sum(struct Big b)
{
    b.v[0] += b.v[8];
    return b.v[0];
}

int main(void)
{
    struct Pair p = pair(1, 2), q, r;
    r = q = p;
    CHECK(r.a == 1 && q.b == 2);
    p = (struct Pair){p.b, p.a};
    CHECK(p.a == 2 && p.b == 1);
    CHECK_EQ((OPAQUE(int, 0) ? p : q).a, 1);
    CHECK_EQ((q.a++, p).a, 2);
    CHECK_EQ(pair(3, 4).b + pair(5, 6).a, 9);
    p = p;
    CHECK_EQ(p.a, 2);

    struct Big b = {{1, 2, 3, 4, 5, 6, 7, 8, 9}};
    b = reversed(&b);
    CHECK(b.v[0] == 9 && b.v[8] == 1);
    CHECK_EQ(clobbered_sum(b), 10);
    CHECK_EQ(b.v[0], 9);
    CHECK_EQ(reversed(&b).v[2], 3);
    return 0;
}
