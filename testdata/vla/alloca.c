// Memory from alloca lasts until the function returns, and is aligned as asked.
#include "../check.h"

struct Node { struct Node *next; int value; };

static NOINLINE int sum9(int a, int b, int c, int d, int e, int f, int g, int h, int i)
{
    return a + b + c + d + e + f + g + h + i;
}

int main(void)
{
    struct Node *list = 0;
    for (int i = 1; i <= 10; i++) {
        struct Node *node = __builtin_alloca(OPAQUE(int, sizeof *node));
        CHECK_EQ(OPAQUE(unsigned long, (unsigned long)node) % 16, 0);
        *node = (struct Node){list, sum9(i, 0, 0, 0, 0, 0, 0, 0, i)};
        list = node;
    }
    _Alignas(64) char fixed[3], variable[OPAQUE(int, 5)];
    CHECK_EQ(OPAQUE(unsigned long, (unsigned long)fixed) % 64, 0);
    CHECK_EQ(OPAQUE(unsigned long, (unsigned long)variable) % 64, 0);
    int total = 0;
    for (; list; list = list->next)
        total += list->value;
    CHECK_EQ(total, 110);
    return 0;
}
