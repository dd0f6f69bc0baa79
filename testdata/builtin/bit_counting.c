// The bit-counting and byte-swapping builtins work at each width.
#include "../check.h"

int main(void)
{
    unsigned x = OPAQUE(unsigned, 0x00f00100);
    unsigned long long y = OPAQUE(unsigned long long, 0x0102030400000000);
    CHECK(__builtin_clz(x) == 8 && __builtin_clzll(y) == 7 && __builtin_clzll(x) == 40);
    CHECK(__builtin_ctz(x) == 8 && __builtin_ctzll(y) == 34 && __builtin_ctzl(x) == 8);
    CHECK(__builtin_popcount(x) == 5 && __builtin_popcountll(~y) == 59);
    CHECK(__builtin_parity(x) == 1 && __builtin_parityll(y | 1) == 0);
    CHECK(__builtin_ffs(x) == 9 && __builtin_ffsll(y) == 35 && __builtin_ffs(x - x) == 0);
    CHECK(__builtin_clrsb(x) == 7 && __builtin_clrsb(~x) == 7 && __builtin_clrsbll(y - y) == 63);
    CHECK_EQ(__builtin_bswap16(x | 0x82), 0x8201);
    CHECK_EQ(__builtin_bswap32(x), 0x0001f000);
    CHECK_EQ(__builtin_bswap64(y), 0x04030201);
    return 0;
}
