// Every element of a range remembers which member of a union it was given.
#include "../check.h"

union cell { unsigned char low; unsigned whole; struct { short x, y; } point; };

static union cell replaced[4] = {[0 ... 3] = {.whole = 0x01020304}, [2].low = 5};
static union cell amended[2][2] = {[0 ... 1][0 ... 1].point = {1, 2}, [1][1].point.x = 3};

// Each element keeps or loses what it held by the member that it had itself.
static union cell narrowed[3] = {[1].whole = 0x01020304, [0 ... 2].low = 5};
static union cell mixed[3] = {[0].whole = -1, [1].point.y = 2, [0 ... 2].point.x = 7};
static union cell mixed_later[2][2] = {[0][0].point.y = 2, [1][1].whole = -1, [0 ... 1][0 ... 1].point.x = 7};
static union cell renamed[2] = {[0 ... 1] = {.whole = -1, .point.x = 1}};

int main(void)
{
    union cell local[3] = {[0].whole = -1, [1].point.y = OPAQUE(short, 2), [2].whole = -1, [0 ... 2].point.x = 7};

    CHECK_EQ(local[0].point.y, 0);
    CHECK_EQ(local[1].point.y, 2);
    CHECK_EQ(local[2].point.y, 0);
    CHECK_EQ(narrowed[1].whole, 5);
    CHECK_EQ(mixed[0].whole, 7);
    CHECK_EQ(mixed[1].whole, 0x00020007);
    CHECK_EQ(mixed_later[0][0].whole, 0x00020007);
    CHECK_EQ(mixed_later[1][1].whole, 7);
    CHECK_EQ(renamed[1].whole, 1);
    CHECK_EQ(replaced[1].whole, 0x01020304);
    CHECK_EQ(replaced[2].whole, 5);
    CHECK_EQ(amended[1][1].point.x, 3);
    CHECK_EQ(amended[1][1].point.y, 2);
    return 0;
}
