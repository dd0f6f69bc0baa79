// A statement expression yields its last value, and control may leave it midway.
#include "../check.h"

static NOINLINE int early(int x)
{
    return 100 + ({ if (x < 0) return -1; x * 2; });
}

static NOINLINE int never_finishes(int x)
{
    int y = x ? ({ return 7; 0; }) : 8;
    return y + ({ goto out; x; }) * x;
out:
    return y;
}

int main(void)
{
    CHECK_EQ(early(4), 108);
    CHECK_EQ(early(-4), -1);
    CHECK_EQ(never_finishes(1), 7);
    CHECK_EQ(never_finishes(0), 8);
    int total = 0;
    for (int i = 0; i < 10; i++)
        total += ({ if (i == 1) continue; if (i == 4) break; i; });
    CHECK_EQ(total, 5);
    CHECK_EQ(({ __label__ done; int v = 1; goto done; v = 2; done: v; }), 1);
    return 0;
}
