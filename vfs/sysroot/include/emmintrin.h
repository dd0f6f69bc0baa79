/* SSE2 intrinsics. */
#ifndef _EMMINTRIN_H_INCLUDED
#define _EMMINTRIN_H_INCLUDED 1

#include <xmmintrin.h>

#define _MM_SHUFFLE2(b, a) ((b) << 1 | (a))

/* Doubles. */
__OPERATOR(__m128d, _mm_add_pd, __m128d, +)
__OPERATOR(__m128d, _mm_sub_pd, __m128d, -)
__OPERATOR(__m128d, _mm_mul_pd, __m128d, *)
__OPERATOR(__m128d, _mm_div_pd, __m128d, /)
__OPERATOR(__m128d, _mm_and_pd, __v2du, &)
__OPERATOR(__m128d, _mm_or_pd, __v2du, |)
__OPERATOR(__m128d, _mm_xor_pd, __v2du, ^)
__BINARY(__m128d, _mm_andnot_pd, "andnpd")
__BINARY(__m128d, _mm_min_pd, "minpd")
__BINARY(__m128d, _mm_max_pd, "maxpd")
__BINARY(__m128d, _mm_add_sd, "addsd")
__BINARY(__m128d, _mm_sub_sd, "subsd")
__BINARY(__m128d, _mm_mul_sd, "mulsd")
__BINARY(__m128d, _mm_div_sd, "divsd")
__BINARY(__m128d, _mm_min_sd, "minsd")
__BINARY(__m128d, _mm_max_sd, "maxsd")
__BINARY(__m128d, _mm_unpacklo_pd, "unpcklpd")
__BINARY(__m128d, _mm_unpackhi_pd, "unpckhpd")
__BINARY(__m128d, _mm_move_sd, "movsd")
__UNARY(__m128d, _mm_sqrt_pd, __m128d, "sqrtpd")
__UNARY(int, _mm_movemask_pd, __m128d, "movmskpd")
#define _mm_shuffle_pd(a, b, k) __SELECT2(__m128d, "shufpd", a, b, k)

__FLOAT_COMPARISONS(__m128d, pd, sd)

__UNARY(int, _mm_cvtsd_si32, __m128d, "cvtsd2si")
__UNARY(int, _mm_cvttsd_si32, __m128d, "cvttsd2si")
__INTRINSIC __m128d _mm_cvtsi32_sd(__m128d __a, int __n)
{
    return (__m128d)__builtin_intrinsic("cvtsi2sdl", __a, __n);
}
#ifdef __x86_64__
__UNARY(long long, _mm_cvtsd_si64, __m128d, "cvtsd2si.q")
__UNARY(long long, _mm_cvttsd_si64, __m128d, "cvttsd2si.q")
__INTRINSIC __m128d _mm_cvtsi64_sd(__m128d __a, long long __n)
{
    return (__m128d)__builtin_intrinsic("cvtsi2sdq", __a, __n);
}
#define _mm_cvtsd_si64x _mm_cvtsd_si64
#define _mm_cvttsd_si64x _mm_cvttsd_si64
#define _mm_cvtsi64x_sd _mm_cvtsi64_sd
#endif
__BINARY(__m128d, _mm_sqrt_sd, "sqrtsd")
__OF_ONE(double, _mm_cvtsd_f64, __m128d, __a[0])

__INTRINSIC __m128d _mm_set_pd(double __b, double __a) { return (__m128d)__extension__(__v2df){__a, __b}; }
__INTRINSIC __m128d _mm_setr_pd(double __a, double __b) { return (__m128d)__extension__(__v2df){__a, __b}; }
__INTRINSIC __m128d _mm_set1_pd(double __a) { return (__m128d)__extension__(__v2df){__a, __a}; }
__INTRINSIC __m128d _mm_set_sd(double __a) { return _mm_setr_pd(__a, 0); }
__INTRINSIC __m128d _mm_setzero_pd(void) { return _mm_set1_pd(0); }
__INTRINSIC __m128d _mm_undefined_pd(void) { return _mm_setzero_pd(); }

__INTRINSIC __m128d _mm_load_pd(const double *__p) { return *(const __m128d *)__p; }
__INTRINSIC __m128d _mm_loadu_pd(const double *__p) { return *(const __m128d_u *)__p; }
__INTRINSIC void _mm_store_pd(double *__p, __m128d __a) { *(__m128d *)__p = __a; }
__INTRINSIC void _mm_storeu_pd(double *__p, __m128d __a) { *(__m128d_u *)__p = __a; }
__INTRINSIC void _mm_stream_pd(double *__p, __m128d __a) { __builtin_intrinsic("movntpd", __p, __a); }
__INTRINSIC __m128d _mm_load_sd(const double *__p) { return _mm_set_sd(*(const __double_u *)__p); }
__INTRINSIC __m128d _mm_load1_pd(const double *__p) { return _mm_set1_pd(*(const __double_u *)__p); }
__INTRINSIC __m128d _mm_loadr_pd(const double *__p) { return _mm_shuffle_pd(_mm_load_pd(__p), _mm_load_pd(__p), 1); }
__INTRINSIC void _mm_store_sd(double *__p, __m128d __a) { *(__double_u *)__p = __a[0]; }
__INTRINSIC void _mm_store1_pd(double *__p, __m128d __a) { _mm_storeu_pd(__p, _mm_shuffle_pd(__a, __a, 0)); }
__INTRINSIC void _mm_storer_pd(double *__p, __m128d __a) { _mm_store_pd(__p, _mm_shuffle_pd(__a, __a, 1)); }
#define _mm_set_pd1 _mm_set1_pd
#define _mm_load_pd1 _mm_load1_pd
#define _mm_store_pd1 _mm_store1_pd
__INTRINSIC __m128d _mm_loadl_pd(__m128d __a, const double *__p)
{
    return (__m128d)_mm_loadl_pi((__m128)__a, (const __m64 *)__p);
}
__INTRINSIC void _mm_storel_pd(double *__p, __m128d __a) { *(__double_u *)__p = __a[0]; }
__INTRINSIC __m128d _mm_loadh_pd(__m128d __a, const double *__p)
{
    return (__m128d)_mm_loadh_pi((__m128)__a, (const __m64 *)__p);
}
__INTRINSIC void _mm_storeh_pd(double *__p, __m128d __a) { *(__double_u *)__p = __a[1]; }

/* Conversions and casts. */
__UNARY(__m128d, _mm_cvtepi32_pd, __m128i, "cvtdq2pd")
__UNARY(__m128, _mm_cvtepi32_ps, __m128i, "cvtdq2ps")
__UNARY(__m128i, _mm_cvtpd_epi32, __m128d, "cvtpd2dq")
__UNARY(__m128i, _mm_cvttpd_epi32, __m128d, "cvttpd2dq")
__UNARY(__m128i, _mm_cvtps_epi32, __m128, "cvtps2dq")
__UNARY(__m128i, _mm_cvttps_epi32, __m128, "cvttps2dq")
__UNARY(__m128, _mm_cvtpd_ps, __m128d, "cvtpd2ps")
__UNARY(__m128d, _mm_cvtps_pd, __m128, "cvtps2pd")
__INTRINSIC __m128 _mm_cvtsd_ss(__m128 __a, __m128d __b) { return (__m128)__builtin_intrinsic("cvtsd2ss", __a, __b); }
__INTRINSIC __m128d _mm_cvtss_sd(__m128d __a, __m128 __b)
{
    return (__m128d)__builtin_intrinsic("cvtss2sd", __a, __b);
}
__OF_ONE(__m64, _mm_cvtpd_pi32, __m128d, __narrow64(_mm_cvtpd_epi32(__a)))
__OF_ONE(__m64, _mm_cvttpd_pi32, __m128d, __narrow64(_mm_cvttpd_epi32(__a)))
__OF_ONE(__m128d, _mm_cvtpi32_pd, __m64, _mm_cvtepi32_pd(__widen64(__a)))
__OF_ONE(__m128d, _mm_castps_pd, __m128, __a)
__OF_ONE(__m128i, _mm_castps_si128, __m128, __a)
__OF_ONE(__m128, _mm_castpd_ps, __m128d, __a)
__OF_ONE(__m128i, _mm_castpd_si128, __m128d, __a)
__OF_ONE(__m128, _mm_castsi128_ps, __m128i, __a)
__OF_ONE(__m128d, _mm_castsi128_pd, __m128i, __a)

/* Integer arithmetic. */
__OPERATOR(__m128i, _mm_add_epi8, __v16qu, +)
__OPERATOR(__m128i, _mm_sub_epi8, __v16qu, -)
__OPERATOR(__m128i, _mm_add_epi16, __v8hu, +)
__OPERATOR(__m128i, _mm_sub_epi16, __v8hu, -)
__OPERATOR(__m128i, _mm_add_epi32, __v4su, +)
__OPERATOR(__m128i, _mm_sub_epi32, __v4su, -)
__OPERATOR(__m128i, _mm_add_epi64, __v2du, +)
__OPERATOR(__m128i, _mm_sub_epi64, __v2du, -)
__OPERATOR(__m128i, _mm_mullo_epi16, __v8hu, *)
__OPERATOR(__m128i, _mm_and_si128, __v2du, &)
__OPERATOR(__m128i, _mm_or_si128, __v2du, |)
__OPERATOR(__m128i, _mm_xor_si128, __v2du, ^)
__OPERATOR(__m128i, _mm_cmpeq_epi8, __v16qs, ==)
__OPERATOR(__m128i, _mm_cmpgt_epi8, __v16qs, >)
__OPERATOR(__m128i, _mm_cmplt_epi8, __v16qs, <)
__OPERATOR(__m128i, _mm_cmpeq_epi16, __v8hi, ==)
__OPERATOR(__m128i, _mm_cmpgt_epi16, __v8hi, >)
__OPERATOR(__m128i, _mm_cmplt_epi16, __v8hi, <)
__OPERATOR(__m128i, _mm_cmpeq_epi32, __v4si, ==)
__OPERATOR(__m128i, _mm_cmpgt_epi32, __v4si, >)
__OPERATOR(__m128i, _mm_cmplt_epi32, __v4si, <)
__BINARY(__m128i, _mm_andnot_si128, "pandn")
__BINARY(__m128i, _mm_adds_epi8, "paddsb")
__BINARY(__m128i, _mm_adds_epi16, "paddsw")
__BINARY(__m128i, _mm_adds_epu8, "paddusb")
__BINARY(__m128i, _mm_adds_epu16, "paddusw")
__BINARY(__m128i, _mm_subs_epi8, "psubsb")
__BINARY(__m128i, _mm_subs_epi16, "psubsw")
__BINARY(__m128i, _mm_subs_epu8, "psubusb")
__BINARY(__m128i, _mm_subs_epu16, "psubusw")
__BINARY(__m128i, _mm_madd_epi16, "pmaddwd")
__BINARY(__m128i, _mm_mulhi_epi16, "pmulhw")
__BINARY(__m128i, _mm_max_epi16, "pmaxsw")
__BINARY(__m128i, _mm_max_epu8, "pmaxub")
__BINARY(__m128i, _mm_min_epi16, "pminsw")
__BINARY(__m128i, _mm_min_epu8, "pminub")
__BINARY(__m128i, _mm_mulhi_epu16, "pmulhuw")
__BINARY(__m128i, _mm_avg_epu8, "pavgb")
__BINARY(__m128i, _mm_avg_epu16, "pavgw")
__BINARY(__m128i, _mm_sad_epu8, "psadbw")
__BINARY(__m128i, _mm_mul_epu32, "pmuludq")
__BINARY64(_mm_mul_su32, "pmuludq")

#define __SHIFTS(by_vector, by_integer, insn) \
    __BINARY(__m128i, by_vector, insn)        \
    __INTRINSIC __m128i by_integer(__m128i __a, int __n) { return __builtin_intrinsic(insn ".i", __a, __n); }
__SHIFTS(_mm_sll_epi16, _mm_slli_epi16, "psllw")
__SHIFTS(_mm_sll_epi32, _mm_slli_epi32, "pslld")
__SHIFTS(_mm_sll_epi64, _mm_slli_epi64, "psllq")
__SHIFTS(_mm_srl_epi16, _mm_srli_epi16, "psrlw")
__SHIFTS(_mm_srl_epi32, _mm_srli_epi32, "psrld")
__SHIFTS(_mm_srl_epi64, _mm_srli_epi64, "psrlq")
__SHIFTS(_mm_sra_epi16, _mm_srai_epi16, "psraw")
__SHIFTS(_mm_sra_epi32, _mm_srai_epi32, "psrad")

/* Moves between lanes. */
#define _mm_slli_si128(a, k) __SELECT1(__m128i, "pslldq", a, k)
#define _mm_srli_si128(a, k) __SELECT1(__m128i, "psrldq", a, k)
#define _mm_bslli_si128(a, k) __SELECT1(__m128i, "pslldq", a, k)
#define _mm_bsrli_si128(a, k) __SELECT1(__m128i, "psrldq", a, k)
#define _mm_shuffle_epi32(a, k) __SELECT1(__m128i, "pshufd", a, k)
#define _mm_shufflelo_epi16(a, k) __SELECT1(__m128i, "pshuflw", a, k)
#define _mm_shufflehi_epi16(a, k) __SELECT1(__m128i, "pshufhw", a, k)
#define _mm_extract_epi16(a, k) __builtin_intrinsic("pextrw", (__m128i)(a), k)
#define _mm_insert_epi16(a, x, k) __builtin_intrinsic("pinsrw", (__m128i)(a), x, k)
__BINARY(__m128i, _mm_packs_epi16, "packsswb")
__BINARY(__m128i, _mm_packs_epi32, "packssdw")
__BINARY(__m128i, _mm_packus_epi16, "packuswb")
__BINARY(__m128i, _mm_unpacklo_epi8, "punpcklbw")
__BINARY(__m128i, _mm_unpacklo_epi16, "punpcklwd")
__BINARY(__m128i, _mm_unpacklo_epi32, "punpckldq")
__BINARY(__m128i, _mm_unpacklo_epi64, "punpcklqdq")
__BINARY(__m128i, _mm_unpackhi_epi8, "punpckhbw")
__BINARY(__m128i, _mm_unpackhi_epi16, "punpckhwd")
__BINARY(__m128i, _mm_unpackhi_epi32, "punpckhdq")
__BINARY(__m128i, _mm_unpackhi_epi64, "punpckhqdq")
__UNARY(int, _mm_movemask_epi8, __m128i, "pmovmskb")
__UNARY(__m128i, _mm_move_epi64, __m128i, "movq")

/* Integers from and to scalars. */
__INTRINSIC __m128i _mm_set_epi8(char __p, char __o, char __n, char __m, char __l, char __k, char __j, char __i,
    char __h, char __g, char __f, char __e, char __d, char __c, char __b, char __a)
{
    return (__m128i)__extension__(__v16qi){__a, __b, __c, __d, __e, __f, __g, __h, __i, __j, __k, __l, __m, __n, __o, __p};
}
__INTRINSIC __m128i _mm_setr_epi8(char __a, char __b, char __c, char __d, char __e, char __f, char __g, char __h,
    char __i, char __j, char __k, char __l, char __m, char __n, char __o, char __p)
{
    return (__m128i)__extension__(__v16qi){__a, __b, __c, __d, __e, __f, __g, __h, __i, __j, __k, __l, __m, __n, __o, __p};
}
__INTRINSIC __m128i _mm_set1_epi8(char __a)
{
    return (__m128i)__extension__(__v16qi){__a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a, __a};
}
__INTRINSIC __m128i _mm_set_epi16(short __h, short __g, short __f, short __e, short __d, short __c, short __b, short __a)
{
    return (__m128i)__extension__(__v8hi){__a, __b, __c, __d, __e, __f, __g, __h};
}
__INTRINSIC __m128i _mm_setr_epi16(short __a, short __b, short __c, short __d, short __e, short __f, short __g, short __h)
{
    return (__m128i)__extension__(__v8hi){__a, __b, __c, __d, __e, __f, __g, __h};
}
__INTRINSIC __m128i _mm_set1_epi16(short __a)
{
    return (__m128i)__extension__(__v8hi){__a, __a, __a, __a, __a, __a, __a, __a};
}
__INTRINSIC __m128i _mm_set_epi32(int __d, int __c, int __b, int __a)
{
    return (__m128i)__extension__(__v4si){__a, __b, __c, __d};
}
__INTRINSIC __m128i _mm_setr_epi32(int __a, int __b, int __c, int __d)
{
    return (__m128i)__extension__(__v4si){__a, __b, __c, __d};
}
__INTRINSIC __m128i _mm_set1_epi32(int __a) { return (__m128i)__extension__(__v4si){__a, __a, __a, __a}; }
__INTRINSIC __m128i _mm_set_epi64x(long long __b, long long __a) { return (__m128i)__extension__(__v2di){__a, __b}; }
__INTRINSIC __m128i _mm_set1_epi64x(long long __a) { return (__m128i)__extension__(__v2di){__a, __a}; }
__INTRINSIC __m128i _mm_setzero_si128(void) { return _mm_set1_epi32(0); }
__INTRINSIC __m128i _mm_undefined_si128(void) { return _mm_setzero_si128(); }
__OF_TWO(__m128i, _mm_set_epi64, __m64, __join64(__b, __a))
__OF_TWO(__m128i, _mm_setr_epi64, __m64, __join64(__a, __b))
__OF_ONE(__m128i, _mm_set1_epi64, __m64, __join64(__a, __a))
__OF_ONE(__m128i, _mm_movpi64_epi64, __m64, __widen64(__a))
__OF_ONE(__m64, _mm_movepi64_pi64, __m128i, __narrow64(__a))
__OF_ONE(__m128i, _mm_cvtsi32_si128, int, _mm_setr_epi32(__a, 0, 0, 0))
__OF_ONE(__m128i, _mm_cvtsi64_si128, long long, _mm_set_epi64x(0, __a))
__OF_ONE(int, _mm_cvtsi128_si32, __m128i, ((__v4si)__a)[0])
__OF_ONE(long long, _mm_cvtsi128_si64, __m128i, __a[0])
#define _mm_cvtsi64x_si128 _mm_cvtsi64_si128
#define _mm_cvtsi128_si64x _mm_cvtsi128_si64

/* Integers in memory. */
__INTRINSIC __m128i _mm_load_si128(const __m128i *__p) { return *(const __m128i *)__p; }
__INTRINSIC __m128i _mm_loadu_si128(const __m128i_u *__p) { return *(const __m128i_u *)__p; }
__INTRINSIC void _mm_store_si128(__m128i *__p, __m128i __a) { *(__m128i *)__p = __a; }
__INTRINSIC void _mm_storeu_si128(__m128i_u *__p, __m128i __a) { *(__m128i_u *)__p = __a; }
__INTRINSIC void _mm_stream_si128(__m128i *__p, __m128i __a) { __builtin_intrinsic("movntdq", __p, __a); }
__INTRINSIC __m128i _mm_loadu_si16(const void *__p)
{
    return _mm_cvtsi32_si128((unsigned short)*(const __short_u *)__p);
}
__INTRINSIC __m128i _mm_loadu_si32(const void *__p) { return (__m128i)_mm_load_ss((const float *)__p); }
__INTRINSIC __m128i _mm_loadu_si64(const void *__p) { return (__m128i)_mm_load_sd((const double *)__p); }
__INTRINSIC __m128i _mm_loadl_epi64(const __m128i_u *__p) { return _mm_loadu_si64(__p); }
__INTRINSIC void _mm_storeu_si16(void *__p, __m128i __a) { *(__short_u *)__p = ((__v8hi)__a)[0]; }
__INTRINSIC void _mm_storeu_si32(void *__p, __m128i __a) { _mm_store_ss((float *)__p, (__m128)__a); }
__INTRINSIC void _mm_storeu_si64(void *__p, __m128i __a) { _mm_store_sd((double *)__p, (__m128d)__a); }
__INTRINSIC void _mm_storel_epi64(__m128i_u *__p, __m128i __a) { _mm_storeu_si64(__p, __a); }
__INTRINSIC void _mm_maskmoveu_si128(__m128i __a, __m128i __mask, char *__p)
{
    __builtin_intrinsic("maskmovdqu", __a, __mask, __p);
}
__INTRINSIC void _mm_stream_si32(int *__p, int __a) { __builtin_intrinsic("movnti", __p, __a); }
#ifdef __x86_64__
__INTRINSIC void _mm_stream_si64(long long *__p, long long __a) { __builtin_intrinsic("movnti.q", __p, __a); }
#endif
__INTRINSIC void _mm_clflush(const void *__p) { __builtin_intrinsic("clflush", __p); }
__INTRINSIC void _mm_lfence(void) { __builtin_intrinsic("lfence"); }
__INTRINSIC void _mm_mfence(void) { __builtin_intrinsic("mfence"); }

#endif
