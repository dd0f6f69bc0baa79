/* MMX intrinsics, computed with SSE2. */
#ifndef _MMINTRIN_H_INCLUDED
#define _MMINTRIN_H_INCLUDED 1

#include <bits/intrinsics.h>

__INTRINSIC void _mm_empty(void) {}

__INTRINSIC __m64 _mm_setzero_si64(void) { return (__m64)0LL; }
__INTRINSIC __m64 _mm_set_pi32(int __b, int __a) { return (__m64)__extension__(__v2si){__a, __b}; }
__INTRINSIC __m64 _mm_setr_pi32(int __a, int __b) { return (__m64)__extension__(__v2si){__a, __b}; }
__INTRINSIC __m64 _mm_set1_pi32(int __a) { return (__m64)__extension__(__v2si){__a, __a}; }
__INTRINSIC __m64 _mm_set_pi16(short __d, short __c, short __b, short __a)
{
    return (__m64)__extension__(__v4hi){__a, __b, __c, __d};
}
__INTRINSIC __m64 _mm_setr_pi16(short __a, short __b, short __c, short __d)
{
    return (__m64)__extension__(__v4hi){__a, __b, __c, __d};
}
__INTRINSIC __m64 _mm_set1_pi16(short __a) { return (__m64)__extension__(__v4hi){__a, __a, __a, __a}; }
__INTRINSIC __m64 _mm_set_pi8(char __h, char __g, char __f, char __e, char __d, char __c, char __b, char __a)
{
    return (__m64)__extension__(__v8qi){__a, __b, __c, __d, __e, __f, __g, __h};
}
__INTRINSIC __m64 _mm_setr_pi8(char __a, char __b, char __c, char __d, char __e, char __f, char __g, char __h)
{
    return (__m64)__extension__(__v8qi){__a, __b, __c, __d, __e, __f, __g, __h};
}
__INTRINSIC __m64 _mm_set1_pi8(char __a)
{
    return (__m64)__extension__(__v8qi){__a, __a, __a, __a, __a, __a, __a, __a};
}
__OF_ONE(__m64, _mm_cvtsi32_si64, int, _mm_setr_pi32(__a, 0))
__OF_ONE(int, _mm_cvtsi64_si32, __m64, __a[0])
__OF_ONE(__m64, _mm_cvtsi64_m64, long long, __a)
__OF_ONE(long long, _mm_cvtm64_si64, __m64, __a)

__BINARY64(_mm_add_pi8, "paddb")
__BINARY64(_mm_add_pi16, "paddw")
__BINARY64(_mm_add_pi32, "paddd")
__BINARY64(_mm_add_si64, "paddq")
__BINARY64(_mm_sub_pi8, "psubb")
__BINARY64(_mm_sub_pi16, "psubw")
__BINARY64(_mm_sub_pi32, "psubd")
__BINARY64(_mm_sub_si64, "psubq")
__BINARY64(_mm_adds_pi8, "paddsb")
__BINARY64(_mm_adds_pi16, "paddsw")
__BINARY64(_mm_adds_pu8, "paddusb")
__BINARY64(_mm_adds_pu16, "paddusw")
__BINARY64(_mm_subs_pi8, "psubsb")
__BINARY64(_mm_subs_pi16, "psubsw")
__BINARY64(_mm_subs_pu8, "psubusb")
__BINARY64(_mm_subs_pu16, "psubusw")
__BINARY64(_mm_madd_pi16, "pmaddwd")
__BINARY64(_mm_mulhi_pi16, "pmulhw")
__BINARY64(_mm_mullo_pi16, "pmullw")
__BINARY64(_mm_and_si64, "pand")
__BINARY64(_mm_andnot_si64, "pandn")
__BINARY64(_mm_or_si64, "por")
__BINARY64(_mm_xor_si64, "pxor")
__BINARY64(_mm_cmpeq_pi8, "pcmpeqb")
__BINARY64(_mm_cmpeq_pi16, "pcmpeqw")
__BINARY64(_mm_cmpeq_pi32, "pcmpeqd")
__BINARY64(_mm_cmpgt_pi8, "pcmpgtb")
__BINARY64(_mm_cmpgt_pi16, "pcmpgtw")
__BINARY64(_mm_cmpgt_pi32, "pcmpgtd")
__BINARY64(_mm_unpacklo_pi8, "punpcklbw")
__BINARY64(_mm_unpacklo_pi16, "punpcklwd")
__BINARY64(_mm_unpacklo_pi32, "punpckldq")
__JOINED64(_mm_packs_pi16, "packsswb")
__JOINED64(_mm_packs_pi32, "packssdw")
__JOINED64(_mm_packs_pu16, "packuswb")

#define __UNPACK_HIGH64(name, insn) \
    __OF_TWO(__m64, name, __m64, __builtin_intrinsic(insn, __widen64(__a), __widen64(__b))[1])
__UNPACK_HIGH64(_mm_unpackhi_pi8, "punpcklbw")
__UNPACK_HIGH64(_mm_unpackhi_pi16, "punpcklwd")
__UNPACK_HIGH64(_mm_unpackhi_pi32, "punpckldq")

#define __SHIFTS64(by_vector, by_integer, insn) \
    __BINARY64(by_vector, insn)                 \
    __INTRINSIC __m64 by_integer(__m64 __a, int __n) { return __narrow64(__builtin_intrinsic(insn ".i", __widen64(__a), __n)); }
__SHIFTS64(_mm_sll_pi16, _mm_slli_pi16, "psllw")
__SHIFTS64(_mm_sll_pi32, _mm_slli_pi32, "pslld")
__SHIFTS64(_mm_sll_si64, _mm_slli_si64, "psllq")
__SHIFTS64(_mm_srl_pi16, _mm_srli_pi16, "psrlw")
__SHIFTS64(_mm_srl_pi32, _mm_srli_pi32, "psrld")
__SHIFTS64(_mm_srl_si64, _mm_srli_si64, "psrlq")
__SHIFTS64(_mm_sra_pi16, _mm_srai_pi16, "psraw")
__SHIFTS64(_mm_sra_pi32, _mm_srai_pi32, "psrad")

#define _mm_cvtsi64x_si64 _mm_cvtsi64_m64
#define _mm_set_pi64x _mm_cvtsi64_m64
#define _mm_cvtsi64_si64x _mm_cvtm64_si64
#define _m_empty _mm_empty
#define _m_from_int _mm_cvtsi32_si64
#define _m_to_int _mm_cvtsi64_si32
#define _m_from_int64 _mm_cvtsi64_m64
#define _m_to_int64 _mm_cvtm64_si64
#define _m_packsswb _mm_packs_pi16
#define _m_packssdw _mm_packs_pi32
#define _m_packuswb _mm_packs_pu16
#define _m_punpckhbw _mm_unpackhi_pi8
#define _m_punpckhwd _mm_unpackhi_pi16
#define _m_punpckhdq _mm_unpackhi_pi32
#define _m_punpcklbw _mm_unpacklo_pi8
#define _m_punpcklwd _mm_unpacklo_pi16
#define _m_punpckldq _mm_unpacklo_pi32
#define _m_paddb _mm_add_pi8
#define _m_paddw _mm_add_pi16
#define _m_paddd _mm_add_pi32
#define _m_psubb _mm_sub_pi8
#define _m_psubw _mm_sub_pi16
#define _m_psubd _mm_sub_pi32
#define _m_pmullw _mm_mullo_pi16
#define _m_pand _mm_and_si64
#define _m_pandn _mm_andnot_si64
#define _m_por _mm_or_si64
#define _m_pxor _mm_xor_si64
#define _m_pcmpeqb _mm_cmpeq_pi8
#define _m_pcmpeqw _mm_cmpeq_pi16
#define _m_pcmpeqd _mm_cmpeq_pi32
#define _m_pcmpgtb _mm_cmpgt_pi8
#define _m_pcmpgtw _mm_cmpgt_pi16
#define _m_pcmpgtd _mm_cmpgt_pi32
#define _m_paddsb _mm_adds_pi8
#define _m_paddsw _mm_adds_pi16
#define _m_paddusb _mm_adds_pu8
#define _m_paddusw _mm_adds_pu16
#define _m_psubsb _mm_subs_pi8
#define _m_psubsw _mm_subs_pi16
#define _m_psubusb _mm_subs_pu8
#define _m_psubusw _mm_subs_pu16
#define _m_pmaddwd _mm_madd_pi16
#define _m_pmulhw _mm_mulhi_pi16
#define _m_psllw _mm_sll_pi16
#define _m_psllwi _mm_slli_pi16
#define _m_pslld _mm_sll_pi32
#define _m_pslldi _mm_slli_pi32
#define _m_psllq _mm_sll_si64
#define _m_psllqi _mm_slli_si64
#define _m_psrlw _mm_srl_pi16
#define _m_psrlwi _mm_srli_pi16
#define _m_psrld _mm_srl_pi32
#define _m_psrldi _mm_srli_pi32
#define _m_psrlq _mm_srl_si64
#define _m_psrlqi _mm_srli_si64
#define _m_psraw _mm_sra_pi16
#define _m_psrawi _mm_srai_pi16
#define _m_psrad _mm_sra_pi32
#define _m_psradi _mm_srai_pi32

#endif
