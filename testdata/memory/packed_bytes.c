// Bytes that are read or written one by one give the same when they move as a word.
// asm x86_64: \bbswap
#include "../check.h"

typedef unsigned char byte;

NOINLINE unsigned big(const byte *p) { return (unsigned)p[0] << 24 | p[1] << 16 | p[2] << 8 | p[3]; }
NOINLINE unsigned big_half(const byte *p) { return p[0] << 8 | p[1]; }
NOINLINE int signed_top(const byte *p) { return (signed char)p[0] * 256 | p[1]; }
NOINLINE unsigned gap(const byte *p) { return p[0] | p[2] << 8; }
NOINLINE unsigned swap(unsigned x) { return x << 24 | (x & 0xff00) << 8 | (x >> 8 & 0xff00) | x >> 24; }

NOINLINE unsigned long long little(const byte *p)
{
    unsigned long long x = 0;
    for (int i = 0; i < 8; i++)
        x |= (unsigned long long)p[i] << 8 * i;
    return x;
}

NOINLINE unsigned interrupted(byte *p, byte *q)
{
    unsigned low = p[0];
    *q = 9;
    return low | p[1] << 8;
}

NOINLINE void put(byte *p, unsigned long long x)
{
    p[0] = x >> 40, p[1] = x >> 32, p[2] = x >> 24, p[3] = x >> 16;
    p[5] = x >> 8, p[4] = x;
    p[6] = 0xaa, p[7] = 0xbb;
}

int main(void)
{
    byte b[] = {0, 0x81, 2, 3, 4, 5, 6, 7, 8};
    CHECK_EQ(big(b + 1), 0x81020304);
    CHECK_EQ(big_half(b + 1), 0x8102);
    CHECK_EQ(signed_top(b + 1), -0x7efe);
    CHECK_EQ(gap(b + 1), 0x0381);
    CHECK_EQ(swap(0x81020304), 0x04030281);
    CHECK_EQ(little(b + 1), 0x0807060504030281);
    CHECK_EQ(interrupted(b + 1, b + 2), 0x0981);
    CHECK_EQ(interrupted(b + 1, b + 1), 0x0981);
    put(b + 1, 0x112233445566);
    CHECK_EQ(little(b + 1), 0xbbaa556644332211);
    return 0;
}
