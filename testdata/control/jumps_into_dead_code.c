// Code that control cannot fall into is still reached through its labels.
#include "../check.h"

static NOINLINE int entered(int way)
{
    int n = 0;
    if (way == 0)
        goto in_if;
    if (way == 1)
        goto in_loop;
    switch (way) {
        int declared;
        n = 1000;
        if (0) {
        case 2:
            declared = 30;
            n += declared;
        } else {
        default:
            n += 40;
        }
    }
    return n;
    if (0) {
    in_if:
        n += 10;
    }
    while (0) {
        n += 1000;
    in_loop:
        n += 20;
    }
    return n;
}

int main(void)
{
    CHECK_EQ(entered(0), 10);
    CHECK_EQ(entered(1), 20);
    CHECK_EQ(entered(2), 30);
    CHECK_EQ(entered(3), 40);
    return 0;
}
