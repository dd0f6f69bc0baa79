/* SSE intrinsics. */
#ifndef _XMMINTRIN_H_INCLUDED
#define _XMMINTRIN_H_INCLUDED 1

#include <mmintrin.h>
#include <mm_malloc.h>

#define _MM_SHUFFLE(d, c, b, a) ((d) << 6 | (c) << 4 | (b) << 2 | (a))

/* The comparisons of a type T, whose packed and scalar instructions end in p and s. */
#define __COMPARISON(T, p, s, name, predicate)                                    \
    __OF_TWO(T, _mm_##name##_##p, T, __SELECT2(T, "cmp" #p, __a, __b, predicate)) \
    __OF_TWO(T, _mm_##name##_##s, T, __SELECT2(T, "cmp" #s, __a, __b, predicate))
#define __SWAPPED_COMPARISON(T, p, s, name, other)                \
    __OF_TWO(T, _mm_##name##_##p, T, _mm_##other##_##p(__b, __a)) \
    __OF_TWO(T, _mm_##name##_##s, T, _mm_move_##s(__a, _mm_##other##_##s(__b, __a)))
#define __TRUTH(T, s, name, op)                          \
    __OF_TWO(int, _mm_##name##_##s, T, __a[0] op __b[0]) \
    __OF_TWO(int, _mm_u##name##_##s, T, __a[0] op __b[0])
#define __FLOAT_COMPARISONS(T, p, s)              \
    __COMPARISON(T, p, s, cmpeq, 0)               \
    __COMPARISON(T, p, s, cmplt, 1)               \
    __COMPARISON(T, p, s, cmple, 2)               \
    __COMPARISON(T, p, s, cmpunord, 3)            \
    __COMPARISON(T, p, s, cmpneq, 4)              \
    __COMPARISON(T, p, s, cmpnlt, 5)              \
    __COMPARISON(T, p, s, cmpnle, 6)              \
    __COMPARISON(T, p, s, cmpord, 7)              \
    __SWAPPED_COMPARISON(T, p, s, cmpgt, cmplt)   \
    __SWAPPED_COMPARISON(T, p, s, cmpge, cmple)   \
    __SWAPPED_COMPARISON(T, p, s, cmpngt, cmpnlt) \
    __SWAPPED_COMPARISON(T, p, s, cmpnge, cmpnle) \
    __TRUTH(T, s, comieq, ==)                     \
    __TRUTH(T, s, comineq, !=)                    \
    __TRUTH(T, s, comilt, <)                      \
    __TRUTH(T, s, comile, <=)                     \
    __TRUTH(T, s, comigt, >)                      \
    __TRUTH(T, s, comige, >=)

__OPERATOR(__m128, _mm_add_ps, __m128, +)
__OPERATOR(__m128, _mm_sub_ps, __m128, -)
__OPERATOR(__m128, _mm_mul_ps, __m128, *)
__OPERATOR(__m128, _mm_div_ps, __m128, /)
__OPERATOR(__m128, _mm_and_ps, __v2du, &)
__OPERATOR(__m128, _mm_or_ps, __v2du, |)
__OPERATOR(__m128, _mm_xor_ps, __v2du, ^)
__BINARY(__m128, _mm_andnot_ps, "andnps")
__BINARY(__m128, _mm_min_ps, "minps")
__BINARY(__m128, _mm_max_ps, "maxps")
__BINARY(__m128, _mm_add_ss, "addss")
__BINARY(__m128, _mm_sub_ss, "subss")
__BINARY(__m128, _mm_mul_ss, "mulss")
__BINARY(__m128, _mm_div_ss, "divss")
__BINARY(__m128, _mm_min_ss, "minss")
__BINARY(__m128, _mm_max_ss, "maxss")
__BINARY(__m128, _mm_unpacklo_ps, "unpcklps")
__BINARY(__m128, _mm_unpackhi_ps, "unpckhps")
__BINARY(__m128, _mm_move_ss, "movss")
__UNARY(__m128, _mm_sqrt_ps, __m128, "sqrtps")
__UNARY(int, _mm_movemask_ps, __m128, "movmskps")
#define _mm_shuffle_ps(a, b, k) __SELECT2(__m128, "shufps", a, b, k)

__FLOAT_COMPARISONS(__m128, ps, ss)

__UNARY(int, _mm_cvtss_si32, __m128, "cvtss2si")
__UNARY(int, _mm_cvttss_si32, __m128, "cvttss2si")
__INTRINSIC __m128 _mm_cvtsi32_ss(__m128 __a, int __n) { return (__m128)__builtin_intrinsic("cvtsi2ssl", __a, __n); }
#ifdef __x86_64__
__UNARY(long long, _mm_cvtss_si64, __m128, "cvtss2si.q")
__UNARY(long long, _mm_cvttss_si64, __m128, "cvttss2si.q")
__INTRINSIC __m128 _mm_cvtsi64_ss(__m128 __a, long long __n)
{
    return (__m128)__builtin_intrinsic("cvtsi2ssq", __a, __n);
}
#define _mm_cvtss_si64x _mm_cvtss_si64
#define _mm_cvttss_si64x _mm_cvttss_si64
#define _mm_cvtsi64x_ss _mm_cvtsi64_ss
#endif
#define _mm_cvt_ss2si _mm_cvtss_si32
#define _mm_cvtt_ss2si _mm_cvttss_si32
#define _mm_cvt_si2ss _mm_cvtsi32_ss
__OF_ONE(float, _mm_cvtss_f32, __m128, __a[0])

__UNARY(__m128, _mm_rcp_ps, __m128, "rcpps")
__UNARY(__m128, _mm_rsqrt_ps, __m128, "rsqrtps")
__OF_ONE(__m128, _mm_sqrt_ss, __m128, __builtin_intrinsic("sqrtss", __a, __a))
__OF_ONE(__m128, _mm_rcp_ss, __m128, __builtin_intrinsic("rcpss", __a, __a))
__OF_ONE(__m128, _mm_rsqrt_ss, __m128, __builtin_intrinsic("rsqrtss", __a, __a))
__BINARY(__m128, _mm_movehl_ps, "movhlps")
__BINARY(__m128, _mm_movelh_ps, "movlhps")

#define _MM_TRANSPOSE4_PS(r0, r1, r2, r3)                                              \
    do {                                                                               \
        __m128 __low01 = _mm_unpacklo_ps(r0, r1), __low23 = _mm_unpacklo_ps(r2, r3);   \
        __m128 __high01 = _mm_unpackhi_ps(r0, r1), __high23 = _mm_unpackhi_ps(r2, r3); \
        (r0) = _mm_movelh_ps(__low01, __low23);                                        \
        (r1) = _mm_movehl_ps(__low23, __low01);                                        \
        (r2) = _mm_movelh_ps(__high01, __high23);                                      \
        (r3) = _mm_movehl_ps(__high23, __high01);                                      \
    } while (0)

__INTRINSIC __m128 _mm_set_ps(float __d, float __c, float __b, float __a)
{
    return (__m128)__extension__(__v4sf){__a, __b, __c, __d};
}
__INTRINSIC __m128 _mm_setr_ps(float __a, float __b, float __c, float __d)
{
    return (__m128)__extension__(__v4sf){__a, __b, __c, __d};
}
__INTRINSIC __m128 _mm_set1_ps(float __a) { return (__m128)__extension__(__v4sf){__a, __a, __a, __a}; }
__INTRINSIC __m128 _mm_set_ss(float __a) { return _mm_setr_ps(__a, 0, 0, 0); }
__INTRINSIC __m128 _mm_setzero_ps(void) { return _mm_set1_ps(0); }
__INTRINSIC __m128 _mm_undefined_ps(void) { return _mm_setzero_ps(); }

__INTRINSIC __m128 _mm_load_ps(const float *__p) { return *(const __m128 *)__p; }
__INTRINSIC __m128 _mm_loadu_ps(const float *__p) { return *(const __m128_u *)__p; }
__INTRINSIC void _mm_store_ps(float *__p, __m128 __a) { *(__m128 *)__p = __a; }
__INTRINSIC void _mm_storeu_ps(float *__p, __m128 __a) { *(__m128_u *)__p = __a; }
__INTRINSIC void _mm_stream_ps(float *__p, __m128 __a) { __builtin_intrinsic("movntps", __p, __a); }
__INTRINSIC __m128 _mm_load_ss(const float *__p) { return _mm_set_ss(*(const __float_u *)__p); }
__INTRINSIC __m128 _mm_load1_ps(const float *__p) { return _mm_set1_ps(*(const __float_u *)__p); }
__INTRINSIC __m128 _mm_loadr_ps(const float *__p) { return _mm_shuffle_ps(_mm_load_ps(__p), _mm_load_ps(__p), 0x1b); }
__INTRINSIC void _mm_store_ss(float *__p, __m128 __a) { *(__float_u *)__p = __a[0]; }
__INTRINSIC void _mm_store1_ps(float *__p, __m128 __a) { _mm_storeu_ps(__p, _mm_shuffle_ps(__a, __a, 0)); }
__INTRINSIC void _mm_storer_ps(float *__p, __m128 __a) { _mm_store_ps(__p, _mm_shuffle_ps(__a, __a, 0x1b)); }
#define _mm_set_ps1 _mm_set1_ps
#define _mm_load_ps1 _mm_load1_ps
#define _mm_store_ps1 _mm_store1_ps
__INTRINSIC __m128 _mm_loadl_pi(__m128 __a, const __m64 *__p)
{
    __v2df __v = (__v2df)__a;
    __v[0] = *(const __double_u *)__p;
    return (__m128)__v;
}
__INTRINSIC void _mm_storel_pi(__m64 *__p, __m128 __a) { *(__double_u *)__p = ((__v2df)__a)[0]; }
__INTRINSIC __m128 _mm_loadh_pi(__m128 __a, const __m64 *__p)
{
    __v2df __v = (__v2df)__a;
    __v[1] = *(const __double_u *)__p;
    return (__m128)__v;
}
__INTRINSIC void _mm_storeh_pi(__m64 *__p, __m128 __a) { *(__double_u *)__p = ((__v2df)__a)[1]; }

/* Operations on __m64. */
__BINARY64(_mm_max_pi16, "pmaxsw")
__BINARY64(_mm_max_pu8, "pmaxub")
__BINARY64(_mm_min_pi16, "pminsw")
__BINARY64(_mm_min_pu8, "pminub")
__BINARY64(_mm_mulhi_pu16, "pmulhuw")
__BINARY64(_mm_avg_pu8, "pavgb")
__BINARY64(_mm_avg_pu16, "pavgw")
__BINARY64(_mm_sad_pu8, "psadbw")
__OF_ONE(int, _mm_movemask_pi8, __m64, __builtin_intrinsic("pmovmskb", __widen64(__a)))
#define _mm_shuffle_pi16(a, k) __narrow64(__SELECT1(__m128i, "pshuflw", __widen64(a), k))
#define _mm_extract_pi16(a, k) __builtin_intrinsic("pextrw", __widen64(a), (k) & 3)
#define _mm_insert_pi16(a, x, k) __narrow64(__builtin_intrinsic("pinsrw", __widen64(a), x, (k) & 3))
__INTRINSIC void _mm_maskmove_si64(__m64 __a, __m64 __mask, char *__p)
{
    int __i; /* maskmovdqu might fault on the eight bytes beyond */
    for (__i = 0; __i < 8; __i++)
        if (((__v8qi)__mask)[__i] & 0x80)
            __p[__i] = ((__v8qi)__a)[__i];
}
__INTRINSIC void _mm_stream_pi(__m64 *__p, __m64 __a)
{
    __builtin_intrinsic("movnti", __p, __a[0]);
    __builtin_intrinsic("movnti", (int *)__p + 1, __a[1]);
}

__OF_ONE(__m64, _mm_cvtps_pi32, __m128, __narrow64(__builtin_intrinsic("cvtps2dq", _mm_movelh_ps(__a, __a))))
__OF_ONE(__m64, _mm_cvttps_pi32, __m128, __narrow64(__builtin_intrinsic("cvttps2dq", _mm_movelh_ps(__a, __a))))
__OF_ONE(__m64, _mm_cvtps_pi16, __m128, _mm_packs_pi32(_mm_cvtps_pi32(__a), _mm_cvtps_pi32(_mm_movehl_ps(__a, __a))))
__OF_ONE(__m64, _mm_cvtps_pi8, __m128, _mm_packs_pi16(_mm_cvtps_pi16(__a), _mm_setzero_si64()))
__OF_TWO(__m128, _mm_cvtpi32x2_ps, __m64, __builtin_intrinsic("cvtdq2ps", __join64(__a, __b)))
__INTRINSIC __m128 _mm_cvtpi32_ps(__m128 __a, __m64 __b)
{
    return _mm_shuffle_ps(_mm_cvtpi32x2_ps(__b, __b), __a, 0xe4);
}
#define __FOUR_TO_FLOATS(name, V, T) \
    __OF_ONE(__m128, name, __m64, _mm_setr_ps((T)((V)__a)[0], (T)((V)__a)[1], (T)((V)__a)[2], (T)((V)__a)[3]))
__FOUR_TO_FLOATS(_mm_cvtpi16_ps, __v4hi, short)
__FOUR_TO_FLOATS(_mm_cvtpu16_ps, __v4hi, unsigned short)
__FOUR_TO_FLOATS(_mm_cvtpi8_ps, __v8qi, signed char)
__FOUR_TO_FLOATS(_mm_cvtpu8_ps, __v8qi, unsigned char)

#define _mm_cvt_ps2pi _mm_cvtps_pi32
#define _mm_cvtt_ps2pi _mm_cvttps_pi32
#define _mm_cvt_pi2ps _mm_cvtpi32_ps
#define _m_pmaxsw _mm_max_pi16
#define _m_pmaxub _mm_max_pu8
#define _m_pminsw _mm_min_pi16
#define _m_pminub _mm_min_pu8
#define _m_pmulhuw _mm_mulhi_pu16
#define _m_pavgb _mm_avg_pu8
#define _m_pavgw _mm_avg_pu16
#define _m_psadbw _mm_sad_pu8
#define _m_pmovmskb _mm_movemask_pi8
#define _m_pshufw _mm_shuffle_pi16
#define _m_pextrw _mm_extract_pi16
#define _m_pinsrw _mm_insert_pi16
#define _m_maskmovq _mm_maskmove_si64

/* Caches and ordering. A hint to write counts as one to read. */
enum _mm_hint { _MM_HINT_NTA, _MM_HINT_T2, _MM_HINT_T1, _MM_HINT_T0, _MM_HINT_ET1 = 6, _MM_HINT_ET0 };
#define _mm_prefetch(p, hint)                                                             \
    (((hint) & 3) == _MM_HINT_T0   ? __builtin_intrinsic("prefetcht0", (const void *)(p)) \
     : ((hint) & 3) == _MM_HINT_T1 ? __builtin_intrinsic("prefetcht1", (const void *)(p)) \
     : ((hint) & 3) == _MM_HINT_T2 ? __builtin_intrinsic("prefetcht2", (const void *)(p)) \
                                   : __builtin_intrinsic("prefetchnta", (const void *)(p)))
__INTRINSIC void _mm_sfence(void) { __builtin_intrinsic("sfence"); }
__INTRINSIC void _mm_pause(void) { __builtin_intrinsic("pause"); }

/* The control and status register. */
__INTRINSIC unsigned _mm_getcsr(void)
{
    unsigned __csr;
    __builtin_intrinsic("stmxcsr", &__csr);
    return __csr;
}
__INTRINSIC void _mm_setcsr(unsigned __csr) { __builtin_intrinsic("ldmxcsr", &__csr); }

#define _MM_EXCEPT_INVALID 0x0001
#define _MM_EXCEPT_DENORM 0x0002
#define _MM_EXCEPT_DIV_ZERO 0x0004
#define _MM_EXCEPT_OVERFLOW 0x0008
#define _MM_EXCEPT_UNDERFLOW 0x0010
#define _MM_EXCEPT_INEXACT 0x0020
#define _MM_EXCEPT_MASK 0x003f
#define _MM_GET_EXCEPTION_STATE() (_mm_getcsr() & _MM_EXCEPT_MASK)
#define _MM_SET_EXCEPTION_STATE(x) _mm_setcsr((_mm_getcsr() & ~_MM_EXCEPT_MASK) | (x))

#define _MM_MASK_INVALID 0x0080
#define _MM_MASK_DENORM 0x0100
#define _MM_MASK_DIV_ZERO 0x0200
#define _MM_MASK_OVERFLOW 0x0400
#define _MM_MASK_UNDERFLOW 0x0800
#define _MM_MASK_INEXACT 0x1000
#define _MM_MASK_MASK 0x1f80
#define _MM_GET_EXCEPTION_MASK() (_mm_getcsr() & _MM_MASK_MASK)
#define _MM_SET_EXCEPTION_MASK(x) _mm_setcsr((_mm_getcsr() & ~_MM_MASK_MASK) | (x))

#define _MM_ROUND_NEAREST 0x0000
#define _MM_ROUND_DOWN 0x2000
#define _MM_ROUND_UP 0x4000
#define _MM_ROUND_TOWARD_ZERO 0x6000
#define _MM_ROUND_MASK 0x6000
#define _MM_GET_ROUNDING_MODE() (_mm_getcsr() & _MM_ROUND_MASK)
#define _MM_SET_ROUNDING_MODE(x) _mm_setcsr((_mm_getcsr() & ~_MM_ROUND_MASK) | (x))

#define _MM_FLUSH_ZERO_OFF 0x0000
#define _MM_FLUSH_ZERO_ON 0x8000
#define _MM_FLUSH_ZERO_MASK 0x8000
#define _MM_GET_FLUSH_ZERO_MODE() (_mm_getcsr() & _MM_FLUSH_ZERO_MASK)
#define _MM_SET_FLUSH_ZERO_MODE(x) _mm_setcsr((_mm_getcsr() & ~_MM_FLUSH_ZERO_MASK) | (x))

/* Programs written for gcc count on this. */
#include <emmintrin.h>

#endif
