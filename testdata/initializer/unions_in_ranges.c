// Every element of a range remembers which member of a union it was given.
#include "../check.h"

union cell { unsigned char low; unsigned whole; struct { short x, y; } point; };

static union cell replaced[4] = {[0 ... 3] = {.whole = 0x01020304}, [2].low = 5};
static union cell amended[2][2] = {[0 ... 1][0 ... 1].point = {1, 2}, [1][1].point.x = 3};

int main(void)
{
    CHECK_EQ(replaced[1].whole, 0x01020304);
    CHECK_EQ(replaced[2].whole, 5);
    CHECK_EQ(amended[1][1].point.x, 3);
    CHECK_EQ(amended[1][1].point.y, 2);
    return 0;
}
