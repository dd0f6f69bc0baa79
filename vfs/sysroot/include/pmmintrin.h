/* SSE3 intrinsics. */
#ifndef _PMMINTRIN_H_INCLUDED
#define _PMMINTRIN_H_INCLUDED 1

#include <emmintrin.h>

__BINARY(__m128, _mm_addsub_ps, "addsubps")
__BINARY(__m128, _mm_hadd_ps, "haddps")
__BINARY(__m128, _mm_hsub_ps, "hsubps")
__BINARY(__m128d, _mm_addsub_pd, "addsubpd")
__BINARY(__m128d, _mm_hadd_pd, "haddpd")
__BINARY(__m128d, _mm_hsub_pd, "hsubpd")
__UNARY(__m128, _mm_movehdup_ps, __m128, "movshdup")
__UNARY(__m128, _mm_moveldup_ps, __m128, "movsldup")
__UNARY(__m128d, _mm_movedup_pd, __m128d, "movddup")
__INTRINSIC __m128d _mm_loaddup_pd(const double *__p) { return _mm_load1_pd(__p); }
__INTRINSIC __m128i _mm_lddqu_si128(const __m128i_u *__p) { return __builtin_intrinsic("lddqu", __p); }
__INTRINSIC void _mm_monitor(const void *__p, unsigned __extensions, unsigned __hints)
{
    __builtin_intrinsic("monitor", __p, __extensions, __hints);
}
__INTRINSIC void _mm_mwait(unsigned __extensions, unsigned __hints)
{
    __builtin_intrinsic("mwait", __extensions, __hints);
}

#define _MM_DENORMALS_ZERO_OFF 0x0000
#define _MM_DENORMALS_ZERO_ON 0x0040
#define _MM_DENORMALS_ZERO_MASK 0x0040
#define _MM_GET_DENORMALS_ZERO_MODE() (_mm_getcsr() & _MM_DENORMALS_ZERO_MASK)
#define _MM_SET_DENORMALS_ZERO_MODE(x) _mm_setcsr((_mm_getcsr() & ~_MM_DENORMALS_ZERO_MASK) | (x))

#endif
