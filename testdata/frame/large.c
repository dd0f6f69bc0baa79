// Locals, spills and stack arguments stay reachable in frames beyond each target's offset and immediate ranges.
#include "../check.h"

NOINLINE static void fill(volatile char *bytes, int size, int value)
{
    for (int i = 0; i < size; i++)
        bytes[i] = value;
}

#define FRAME(size)                                                                                                  \
    NOINLINE static double frame_##size(int a, int b, int c, int d, int e, int f, int g, int h, long long i, char j) \
    {                                                                                                                \
        volatile short before = a;                                                                                   \
        volatile char first[size];                                                                                   \
        volatile double between = b;                                                                                 \
        volatile char second[size];                                                                                  \
        volatile long long after = i;                                                                                \
        fill(first, size, c);                                                                                        \
        fill(second, size, d);                                                                                       \
        first[size - 1] += e, second[0] += f;                                                                        \
        CHECK(first[0] == 3 && first[size - 1] == 8 && second[0] == 10 && second[size - 1] == 4);                    \
        CHECK(before == 1 && between == 2 && after == 9000000000 && after == i);                                     \
        return between + g + h + j;                                                                                  \
    }
#define CALL(size) CHECK(frame_##size(one, one + 1, one + 2, one + 3, one + 4, one + 5, one + 6, one + 7, one * 9000000000, one + 9) == 27);
#define SIZES(X) X(100) X(250) X(1000) X(1016) X(2040) X(4100) X(33000) X(600001)

SIZES(FRAME)

int main(void)
{
    int one = OPAQUE(int, 1);
    SIZES(CALL)
    return 0;
}
