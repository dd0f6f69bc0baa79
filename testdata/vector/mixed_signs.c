// A comparison of vectors is unsigned if either operand is.
#include "../check.h"

typedef int ints __attribute__((vector_size(16)));
typedef unsigned naturals __attribute__((vector_size(16)));

int main(void)
{
    ints i = {OPAQUE(int, -8), 0, 1, 2};
    naturals u = {1, 1, 1, 1};

    CHECK_EQ((i < u)[0], 0);
    CHECK_EQ((i < u)[1], -1);
    CHECK_EQ((i >= u)[0], -1);
    CHECK_EQ((u < i)[0], -1);
    CHECK_EQ((i < (ints)u)[0], -1);
    return 0;
}
