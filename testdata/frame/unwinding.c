// The unwind tables let backtrace walk through frames of every shape.
// This fails with gcc 12 for RISC-V, which writes none by default.
#include "../check.h"

int backtrace(void **addresses, int limit);

static NOINLINE int depth(void)
{
    void *addresses[64];
    return backtrace(addresses, 64) + OPAQUE(int, 0);
}

static NOINLINE int saves_registers(int a, int b, int c)
{
    if (a < 0)
        return b; // an epilogue in the middle of the function
    int first = depth();
    return first + a * b * c * depth();
}

static NOINLINE int large_frame(void)
{
    volatile char buffer[100000];
    buffer[OPAQUE(int, 99999)] = 0;
    return saves_registers(OPAQUE(int, 0), OPAQUE(int, 1), OPAQUE(int, 2)) + buffer[99999];
}

static NOINLINE int moving_stack(int n)
{
    volatile char buffer[n];
    buffer[n - 1] = 0;
    return large_frame() + buffer[n - 1];
}

int main(void)
{
    int here = depth();
    CHECK(here >= 3);
    CHECK_EQ(moving_stack(OPAQUE(int, 777)), here + 3);
    return 0;
}
