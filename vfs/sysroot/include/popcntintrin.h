/* The intrinsics of popcnt. */
#ifndef _POPCNTINTRIN_H_INCLUDED
#define _POPCNTINTRIN_H_INCLUDED 1

#include <bits/intrinsics.h>

__UNARY(int, _mm_popcnt_u32, unsigned, "popcntl")
#ifdef __x86_64__
__UNARY(long long, _mm_popcnt_u64, unsigned long long, "popcntq")
#endif

#endif
