/* The intrinsics of AES and of carry-less multiplication. */
#ifndef _WMMINTRIN_H_INCLUDED
#define _WMMINTRIN_H_INCLUDED 1

#include <emmintrin.h>

__BINARY(__m128i, _mm_aesenc_si128, "aesenc")
__BINARY(__m128i, _mm_aesenclast_si128, "aesenclast")
__BINARY(__m128i, _mm_aesdec_si128, "aesdec")
__BINARY(__m128i, _mm_aesdeclast_si128, "aesdeclast")
__UNARY(__m128i, _mm_aesimc_si128, __m128i, "aesimc")
#define _mm_aeskeygenassist_si128(a, k) __SELECT1(__m128i, "aeskeygenassist", a, k)
#define _mm_clmulepi64_si128(a, b, k) __SELECT2(__m128i, "pclmulqdq", a, b, k)

#endif
