// Compare these under "All targets", and with -O0.
#include <stdint.h>

int divide_by_7(int x)
{
    return x / 7;
}

int times_9_plus(int x, int y)
{
    return x * 9 + y;
}

uint32_t rotate(uint32_t x, unsigned n)
{
    return x << (n & 31) | x >> (-n & 31);
}

int clamp(int x, int low, int high)
{
    return x < low ? low : x > high ? high : x;
}

uint64_t widening_multiply(uint32_t a, uint32_t b)
{
    return (uint64_t)a * b;
}
