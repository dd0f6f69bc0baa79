// A local aligned beyond the stack's own alignment gets it, and stack arguments are still found.
#include "../check.h"

#define ALIGNED(p, n) CHECK(OPAQUE(__UINTPTR_TYPE__, (__UINTPTR_TYPE__)(p)) % n == 0)

NOINLINE static int realigned(int depth, int b, int c, int d, int e, int f, int g, int h, int i, int j)
{
    _Alignas(64) volatile char line[3] = {depth};
    _Alignas(4096) volatile int page = j;
    ALIGNED(line, 64);
    ALIGNED(&page, 4096);
    int below = depth ? realigned(depth - 1, b, c, d, e, f, g, h, j, i) : 0;
    return below + line[0] + page + 100 * i;
}

NOINLINE static int with_variable_array(int size)
{
    _Alignas(128) volatile int fixed = size;
    volatile char varying[size];
    varying[0] = varying[size - 1] = 1;
    ALIGNED(&fixed, 128);
    return realigned(1, 0, 0, 0, 0, 0, 0, 0, 3, 4) + fixed + varying[0];
}

int main(void)
{
    for (int size = 2; size < 200; size += 17)
        CHECK_EQ(with_variable_array(OPAQUE(int, size)), 708 + size + 1);
    return 0;
}
