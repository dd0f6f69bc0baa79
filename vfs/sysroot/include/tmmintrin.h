/* SSSE3 intrinsics. */
#ifndef _TMMINTRIN_H_INCLUDED
#define _TMMINTRIN_H_INCLUDED 1

#include <pmmintrin.h>

__BINARY(__m128i, _mm_hadd_epi16, "phaddw")
__BINARY(__m128i, _mm_hadd_epi32, "phaddd")
__BINARY(__m128i, _mm_hadds_epi16, "phaddsw")
__BINARY(__m128i, _mm_hsub_epi16, "phsubw")
__BINARY(__m128i, _mm_hsub_epi32, "phsubd")
__BINARY(__m128i, _mm_hsubs_epi16, "phsubsw")
__BINARY(__m128i, _mm_maddubs_epi16, "pmaddubsw")
__BINARY(__m128i, _mm_mulhrs_epi16, "pmulhrsw")
__BINARY(__m128i, _mm_sign_epi8, "psignb")
__BINARY(__m128i, _mm_sign_epi16, "psignw")
__BINARY(__m128i, _mm_sign_epi32, "psignd")
__BINARY(__m128i, _mm_shuffle_epi8, "pshufb")
__UNARY(__m128i, _mm_abs_epi8, __m128i, "pabsb")
__UNARY(__m128i, _mm_abs_epi16, __m128i, "pabsw")
__UNARY(__m128i, _mm_abs_epi32, __m128i, "pabsd")
#define _mm_alignr_epi8(a, b, k) __SELECT2(__m128i, "palignr", a, b, k)

__JOINED64(_mm_hadd_pi16, "phaddw")
__JOINED64(_mm_hadd_pi32, "phaddd")
__JOINED64(_mm_hadds_pi16, "phaddsw")
__JOINED64(_mm_hsub_pi16, "phsubw")
__JOINED64(_mm_hsub_pi32, "phsubd")
__JOINED64(_mm_hsubs_pi16, "phsubsw")
__BINARY64(_mm_maddubs_pi16, "pmaddubsw")
__BINARY64(_mm_mulhrs_pi16, "pmulhrsw")
__BINARY64(_mm_sign_pi8, "psignb")
__BINARY64(_mm_sign_pi16, "psignw")
__BINARY64(_mm_sign_pi32, "psignd")
__UNARY64(_mm_abs_pi8, "pabsb")
__UNARY64(_mm_abs_pi16, "pabsw")
__UNARY64(_mm_abs_pi32, "pabsd")
__OF_TWO(__m64, _mm_shuffle_pi8, __m64, __narrow64(_mm_shuffle_epi8(__join64(__a, __a), __widen64(__b))))
#define _mm_alignr_pi8(a, b, k) __narrow64(_mm_srli_si128(__join64(b, a), k))

#endif
