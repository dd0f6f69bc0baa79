/* All the intrinsics that ccc has. */
#ifndef _X86INTRIN_H_INCLUDED
#define _X86INTRIN_H_INCLUDED 1

#include <immintrin.h>

__OF_ONE(int, __bsfd, int, __builtin_ctz(__a))
__OF_ONE(int, __bsrd, int, 31 - __builtin_clz(__a))
__OF_ONE(int, __bswapd, int, __builtin_bswap32(__a))
__OF_ONE(int, __popcntd, unsigned, __builtin_popcount(__a))
__OF_ONE(int, __bsfq, long long, __builtin_ctzll(__a))
__OF_ONE(int, __bsrq, long long, 63 - __builtin_clzll(__a))
__OF_ONE(long long, __bswapq, long long, __builtin_bswap64(__a))
__OF_ONE(long long, __popcntq, unsigned long long, __builtin_popcountll(__a))

#define __ROTATIONS(T, left, right, last)                                                          \
    __INTRINSIC T left(T __a, int __n) { return (T)(__a << (__n & last) | __a >> (-__n & last)); } \
    __INTRINSIC T right(T __a, int __n) { return (T)(__a >> (__n & last) | __a << (-__n & last)); }
__ROTATIONS(unsigned char, __rolb, __rorb, 7)
__ROTATIONS(unsigned short, __rolw, __rorw, 15)
__ROTATIONS(unsigned, __rold, __rord, 31)
__ROTATIONS(unsigned long long, __rolq, __rorq, 63)

__INTRINSIC unsigned long long __rdtsc(void)
{
    unsigned __low, __high;
    __asm__ __volatile__("rdtsc" : "=a"(__low), "=d"(__high));
    return (unsigned long long)__high << 32 | __low;
}

#define _bit_scan_forward __bsfd
#define _bit_scan_reverse __bsrd
#define _bswap __bswapd
#define _bswap64 __bswapq
#define _popcnt32 __popcntd
#define _popcnt64 __popcntq
#define _rotwl __rolw
#define _rotwr __rorw
#define _rotl __rold
#define _rotr __rord
#define _rdtsc __rdtsc

#endif
