// targets: i686
// A calling convention written inside a declarator belongs to the function type at that place.
#include "../check.h"

#define REGPARM __attribute__((regparm(2)))

static NOINLINE int REGPARM subtract(int a, int b) { return a - b; }

NOINLINE int (REGPARM *before_star(int key))(int, int) { return key == 5 ? subtract : 0; }
NOINLINE int (*REGPARM after_star(int key))(int, int) { return key == 6 ? subtract : 0; }
NOINLINE int *REGPARM own(int *p, int i) { return p + i; }

int main(void)
{
    int (REGPARM *table[1])(int, int) = {subtract}, pair[2];
    int *(REGPARM *indirect)(int *, int) = own;
    CHECK_EQ(before_star(OPAQUE(int, 5))(7, 2), 5);
    CHECK_EQ(after_star(OPAQUE(int, 6))(7, 3), 4);
    CHECK_EQ(table[OPAQUE(int, 0)](7, 4), 3);
    CHECK(OPAQUE(__typeof__(indirect), indirect)(pair, 1) == pair + 1);
    return 0;
}
