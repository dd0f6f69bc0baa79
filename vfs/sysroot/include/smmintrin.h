/* SSE4.1 and SSE4.2 intrinsics. */
#ifndef _SMMINTRIN_H_INCLUDED
#define _SMMINTRIN_H_INCLUDED 1

#include <tmmintrin.h>
#include <popcntintrin.h>

#define _MM_FROUND_TO_NEAREST_INT 0x00
#define _MM_FROUND_TO_NEG_INF 0x01
#define _MM_FROUND_TO_POS_INF 0x02
#define _MM_FROUND_TO_ZERO 0x03
#define _MM_FROUND_CUR_DIRECTION 0x04
#define _MM_FROUND_RAISE_EXC 0x00
#define _MM_FROUND_NO_EXC 0x08
#define _MM_FROUND_NINT _MM_FROUND_TO_NEAREST_INT
#define _MM_FROUND_FLOOR _MM_FROUND_TO_NEG_INF
#define _MM_FROUND_CEIL _MM_FROUND_TO_POS_INF
#define _MM_FROUND_TRUNC _MM_FROUND_TO_ZERO
#define _MM_FROUND_RINT _MM_FROUND_CUR_DIRECTION
#define _MM_FROUND_NEARBYINT (_MM_FROUND_CUR_DIRECTION | _MM_FROUND_NO_EXC)

#define _mm_round_ps(a, k) __SELECT1(__m128, "roundps", a, k)
#define _mm_round_ss(a, b, k) __SELECT2(__m128, "roundss", a, b, k)
#define _mm_floor_ps(a) _mm_round_ps(a, _MM_FROUND_FLOOR)
#define _mm_floor_ss(a, b) _mm_round_ss(a, b, _MM_FROUND_FLOOR)
#define _mm_ceil_ps(a) _mm_round_ps(a, _MM_FROUND_CEIL)
#define _mm_ceil_ss(a, b) _mm_round_ss(a, b, _MM_FROUND_CEIL)
#define _mm_dp_ps(a, b, k) __SELECT2(__m128, "dpps", a, b, k)
#define _mm_blend_ps(a, b, k) __SELECT2(__m128, "blendps", a, b, k)
__INTRINSIC __m128 _mm_blendv_ps(__m128 __a, __m128 __b, __m128 __mask)
{
    return (__m128)__builtin_intrinsic("blendvps", __a, __b, __mask);
}

#define _mm_round_pd(a, k) __SELECT1(__m128d, "roundpd", a, k)
#define _mm_round_sd(a, b, k) __SELECT2(__m128d, "roundsd", a, b, k)
#define _mm_floor_pd(a) _mm_round_pd(a, _MM_FROUND_FLOOR)
#define _mm_floor_sd(a, b) _mm_round_sd(a, b, _MM_FROUND_FLOOR)
#define _mm_ceil_pd(a) _mm_round_pd(a, _MM_FROUND_CEIL)
#define _mm_ceil_sd(a, b) _mm_round_sd(a, b, _MM_FROUND_CEIL)
#define _mm_dp_pd(a, b, k) __SELECT2(__m128d, "dppd", a, b, k)
#define _mm_blend_pd(a, b, k) __SELECT2(__m128d, "blendpd", a, b, k)
__INTRINSIC __m128d _mm_blendv_pd(__m128d __a, __m128d __b, __m128d __mask)
{
    return (__m128d)__builtin_intrinsic("blendvpd", __a, __b, __mask);
}

#define _mm_insert_ps(a, b, k) __SELECT2(__m128, "insertps", a, b, k)
#define _mm_extract_ps(a, k) __builtin_intrinsic("extractps", (__m128)(a), k)
#define _MM_MK_INSERTPS_NDX(from, to, zeros) ((from) << 6 | (to) << 4 | (zeros))
#define _MM_EXTRACT_FLOAT(result, a, k) ((result) = ((__m128)(a))[k])
#define _MM_PICK_OUT_PS(a, k) _mm_insert_ps(_mm_setzero_ps(), a, _MM_MK_INSERTPS_NDX(k, 0, 0x0e))

#define _mm_insert_epi8(a, x, k) __builtin_intrinsic("pinsrb", (__m128i)(a), x, k)
#define _mm_extract_epi8(a, k) __builtin_intrinsic("pextrb", (__m128i)(a), k)
#define _mm_insert_epi32(a, x, k) __builtin_intrinsic("pinsrd", (__m128i)(a), x, k)
#define _mm_extract_epi32(a, k) __builtin_intrinsic("pextrd", (__m128i)(a), k)
#ifdef __x86_64__
#define _mm_insert_epi64(a, x, k) __builtin_intrinsic("pinsrq", (__m128i)(a), x, k)
#define _mm_extract_epi64(a, k) __builtin_intrinsic("pextrq", (__m128i)(a), k)
#endif
#define _mm_blend_epi16(a, b, k) __SELECT2(__m128i, "pblendw", a, b, k)
#define _mm_mpsadbw_epu8(a, b, k) __SELECT2(__m128i, "mpsadbw", a, b, k)
__INTRINSIC __m128i _mm_blendv_epi8(__m128i __a, __m128i __b, __m128i __mask)
{
    return __builtin_intrinsic("pblendvb", __a, __b, __mask);
}
__INTRINSIC __m128i _mm_stream_load_si128(const __m128i *__p) { return __builtin_intrinsic("movntdqa", __p); }

__BINARY(__m128i, _mm_min_epi8, "pminsb")
__BINARY(__m128i, _mm_min_epi32, "pminsd")
__BINARY(__m128i, _mm_min_epu16, "pminuw")
__BINARY(__m128i, _mm_min_epu32, "pminud")
__BINARY(__m128i, _mm_max_epi8, "pmaxsb")
__BINARY(__m128i, _mm_max_epi32, "pmaxsd")
__BINARY(__m128i, _mm_max_epu16, "pmaxuw")
__BINARY(__m128i, _mm_max_epu32, "pmaxud")
__BINARY(__m128i, _mm_mullo_epi32, "pmulld")
__BINARY(__m128i, _mm_mul_epi32, "pmuldq")
__BINARY(__m128i, _mm_packus_epi32, "packusdw")
__BINARY(__m128i, _mm_cmpeq_epi64, "pcmpeqq")
__BINARY(__m128i, _mm_cmpgt_epi64, "pcmpgtq")
__UNARY(__m128i, _mm_minpos_epu16, __m128i, "phminposuw")
__UNARY(__m128i, _mm_cvtepi8_epi16, __m128i, "pmovsxbw")
__UNARY(__m128i, _mm_cvtepi8_epi32, __m128i, "pmovsxbd")
__UNARY(__m128i, _mm_cvtepi8_epi64, __m128i, "pmovsxbq")
__UNARY(__m128i, _mm_cvtepi16_epi32, __m128i, "pmovsxwd")
__UNARY(__m128i, _mm_cvtepi16_epi64, __m128i, "pmovsxwq")
__UNARY(__m128i, _mm_cvtepi32_epi64, __m128i, "pmovsxdq")
__UNARY(__m128i, _mm_cvtepu8_epi16, __m128i, "pmovzxbw")
__UNARY(__m128i, _mm_cvtepu8_epi32, __m128i, "pmovzxbd")
__UNARY(__m128i, _mm_cvtepu8_epi64, __m128i, "pmovzxbq")
__UNARY(__m128i, _mm_cvtepu16_epi32, __m128i, "pmovzxwd")
__UNARY(__m128i, _mm_cvtepu16_epi64, __m128i, "pmovzxwq")
__UNARY(__m128i, _mm_cvtepu32_epi64, __m128i, "pmovzxdq")

/* The condition codes of the instructions that answer in the flags. */
enum { __OVERFLOW_FLAG = 0, __CARRY_FLAG = 2, __ZERO_FLAG = 4, __NEITHER_FLAG = 7, __SIGN_FLAG = 8 };

__OF_TWO(int, _mm_testz_si128, __m128i, __builtin_intrinsic("ptest", __a, __b, __ZERO_FLAG))
__OF_TWO(int, _mm_testc_si128, __m128i, __builtin_intrinsic("ptest", __a, __b, __CARRY_FLAG))
__OF_TWO(int, _mm_testnzc_si128, __m128i, __builtin_intrinsic("ptest", __a, __b, __NEITHER_FLAG))
__OF_ONE(int, _mm_test_all_ones, __m128i, _mm_testc_si128(__a, _mm_set1_epi32(-1)))
#define _mm_test_all_zeros _mm_testz_si128
#define _mm_test_mix_ones_zeros _mm_testnzc_si128

/* Strings. */
#define _SIDD_UBYTE_OPS 0x00
#define _SIDD_UWORD_OPS 0x01
#define _SIDD_SBYTE_OPS 0x02
#define _SIDD_SWORD_OPS 0x03
#define _SIDD_CMP_EQUAL_ANY 0x00
#define _SIDD_CMP_RANGES 0x04
#define _SIDD_CMP_EQUAL_EACH 0x08
#define _SIDD_CMP_EQUAL_ORDERED 0x0c
#define _SIDD_POSITIVE_POLARITY 0x00
#define _SIDD_NEGATIVE_POLARITY 0x10
#define _SIDD_MASKED_POSITIVE_POLARITY 0x20
#define _SIDD_MASKED_NEGATIVE_POLARITY 0x30
#define _SIDD_LEAST_SIGNIFICANT 0x00
#define _SIDD_MOST_SIGNIFICANT 0x40
#define _SIDD_BIT_MASK 0x00
#define _SIDD_UNIT_MASK 0x40

#define _mm_cmpistrm(a, b, k) __builtin_intrinsic("pcmpistrm", a, b, k)
#define _mm_cmpistri(a, b, k) __builtin_intrinsic("pcmpistri", a, b, k)
#define _mm_cmpistra(a, b, k) __builtin_intrinsic("pcmpistri.flag", a, b, k, __NEITHER_FLAG)
#define _mm_cmpistrc(a, b, k) __builtin_intrinsic("pcmpistri.flag", a, b, k, __CARRY_FLAG)
#define _mm_cmpistro(a, b, k) __builtin_intrinsic("pcmpistri.flag", a, b, k, __OVERFLOW_FLAG)
#define _mm_cmpistrs(a, b, k) __builtin_intrinsic("pcmpistri.flag", a, b, k, __SIGN_FLAG)
#define _mm_cmpistrz(a, b, k) __builtin_intrinsic("pcmpistri.flag", a, b, k, __ZERO_FLAG)
#define _mm_cmpestrm(a, la, b, lb, k) __builtin_intrinsic("pcmpestrm", a, la, b, lb, k)
#define _mm_cmpestri(a, la, b, lb, k) __builtin_intrinsic("pcmpestri", a, la, b, lb, k)
#define _mm_cmpestra(a, la, b, lb, k) __builtin_intrinsic("pcmpestri.flag", a, la, b, lb, k, __NEITHER_FLAG)
#define _mm_cmpestrc(a, la, b, lb, k) __builtin_intrinsic("pcmpestri.flag", a, la, b, lb, k, __CARRY_FLAG)
#define _mm_cmpestro(a, la, b, lb, k) __builtin_intrinsic("pcmpestri.flag", a, la, b, lb, k, __OVERFLOW_FLAG)
#define _mm_cmpestrs(a, la, b, lb, k) __builtin_intrinsic("pcmpestri.flag", a, la, b, lb, k, __SIGN_FLAG)
#define _mm_cmpestrz(a, la, b, lb, k) __builtin_intrinsic("pcmpestri.flag", a, la, b, lb, k, __ZERO_FLAG)

/* CRC-32C. */
__INTRINSIC unsigned _mm_crc32_u8(unsigned __crc, unsigned char __x)
{
    return __builtin_intrinsic("crc32b", __crc, __x);
}
__INTRINSIC unsigned _mm_crc32_u16(unsigned __crc, unsigned short __x)
{
    return __builtin_intrinsic("crc32w", __crc, __x);
}
__INTRINSIC unsigned _mm_crc32_u32(unsigned __crc, unsigned __x) { return __builtin_intrinsic("crc32l", __crc, __x); }
#ifdef __x86_64__
__INTRINSIC unsigned long long _mm_crc32_u64(unsigned long long __crc, unsigned long long __x)
{
    return __builtin_intrinsic("crc32q", __crc, __x);
}
#endif

#endif
