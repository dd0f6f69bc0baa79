// A short array at the end of a struct runs on, even over the next struct of its kind.
// An optimizing gcc fails the first check, as it takes two members never to overlap.
#include <stdlib.h>
#include "../check.h"

struct bytes { int length; char data[1]; };
struct words { int length; int data[1]; };

static NOINLINE int read_back(struct bytes *first, struct bytes *second, int i)
{
    first->data[i] = 1;
    second->length = 0x02020202;
    return first->data[i];
}

static NOINLINE int overwrite(struct words *first, struct words *second, int i)
{
    second->length = 1;
    first->data[i] = 2;
    return second->length;
}

int main(void)
{
    char *pool = calloc(64, 1);
    void *next = OPAQUE(char *, pool + 8);
    CHECK_EQ(read_back((void *)pool, next, OPAQUE(int, 4)), 2);
    CHECK_EQ(overwrite((void *)pool, next, OPAQUE(int, 1)), 2);
    return 0;
}
