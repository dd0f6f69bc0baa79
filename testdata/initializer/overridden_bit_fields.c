// Overriding one bit-field of a copied constant leaves the others that share its bytes.
#include "../check.h"

struct bits { unsigned a : 3, b : 2, c : 9, d : 18; };
struct outer { struct bits in; int after; };

static struct outer first = {.in = (struct bits){1, 2, 300, 70000}, .in.a = 6};
static struct outer middle = {.in = (struct bits){7, 3, 511, 70000}, 9, .in.b = 0};
static struct outer across = {.in = (struct bits){1, 2, 300, 70001}, .in.c = 5, .in.a = 4};

static int holds(struct bits x, int a, int b, int c, int d) { return x.a == a && x.b == b && x.c == c && x.d == d; }

int main(void)
{
    CHECK(holds(first.in, 6, 2, 300, 70000));
    CHECK(holds(middle.in, 7, 0, 511, 70000));
    CHECK_EQ(middle.after, 9);
    CHECK(holds(across.in, 4, 2, 5, 70001));
    return 0;
}
