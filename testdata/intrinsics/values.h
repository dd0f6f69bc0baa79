/* Calls every intrinsic that yields a value or stores one, and records what comes out. */
#include <string.h>
#include <x86intrin.h>

#include "../twin.h"

typedef union {
    __m128 ps;
    __m128d pd;
    __m128i si;
    __m64 pi;
    int i;
    long long q;
    float f;
    double d;
    u64 words[2];
    char bytes[16];
} Operand;

/* x and y hold no NaN, for which gcc 12's _mm_comieq_ss and its kin differ from Intel's manual. */
typedef struct { Operand a, b, c, x, y, count; int k; } Operands;

typedef struct { const char *call; u64 words[2]; } Result;

#define RECORD(e)                           \
    {                                       \
        __auto_type value = e;              \
        *out = (Result){#e, {0, 0}};        \
        memcpy(out++->words, &value, sizeof value); \
    }

#define RECORDER(name) TWIN(Result *, name, (const Operands *in, Result *out))
#define TAKE_OPERANDS                                                             \
    Operand a = in->a, b = in->b, c = in->c, x = in->x, y = in->y, count = in->count; \
    int k = in->k;

RECORDER(functions)
{
    TAKE_OPERANDS
#define T(name) RECORD(_mm_##name())
    T(setzero_si64) T(setzero_ps) T(setzero_pd) T(setzero_si128)
#undef T
#define T(name) RECORD(_mm_##name(a.i, b.i))
    T(set_pi32) T(setr_pi32) T(crc32_u8) T(crc32_u16) T(crc32_u32)
#undef T
#define T(name) RECORD(_mm_##name(a.i))
    T(set1_pi32) T(set1_pi16) T(set1_pi8) T(cvtsi32_si64) T(set1_epi8) T(set1_epi16) T(set1_epi32) T(cvtsi32_si128)
    T(popcnt_u32)
#undef T
#define T(name) RECORD(_mm_##name(a.i, b.i, c.i, k))
    T(set_pi16) T(setr_pi16) T(set_epi32) T(setr_epi32)
#undef T
#define T(name) RECORD(_mm_##name(a.pi))
    T(cvtsi64_si32) T(movemask_pi8) T(cvtpi16_ps) T(cvtpu16_ps) T(cvtpi8_ps) T(cvtpu8_ps) T(cvtpi32_pd)
    T(set1_epi64) T(movpi64_epi64) T(abs_pi8) T(abs_pi16) T(abs_pi32)
#undef T
#define T(name) RECORD(_mm_##name(a.pi, b.pi))
    T(add_pi8) T(add_pi16) T(add_pi32) T(add_si64) T(sub_pi8) T(sub_pi16) T(sub_pi32) T(sub_si64) T(adds_pi8)
    T(adds_pi16) T(adds_pu8) T(adds_pu16) T(subs_pi8) T(subs_pi16) T(subs_pu8) T(subs_pu16) T(madd_pi16)
    T(mulhi_pi16) T(mullo_pi16) T(and_si64) T(andnot_si64) T(or_si64) T(xor_si64) T(cmpeq_pi8) T(cmpeq_pi16)
    T(cmpeq_pi32) T(cmpgt_pi8) T(cmpgt_pi16) T(cmpgt_pi32) T(unpacklo_pi8) T(unpacklo_pi16) T(unpacklo_pi32)
    T(packs_pi16) T(packs_pi32) T(packs_pu16) T(unpackhi_pi8) T(unpackhi_pi16) T(unpackhi_pi32) T(sll_pi16)
    T(sll_pi32) T(sll_si64) T(srl_pi16) T(srl_pi32) T(srl_si64) T(sra_pi16) T(sra_pi32) T(max_pi16) T(max_pu8)
    T(min_pi16) T(min_pu8) T(mulhi_pu16) T(avg_pu8) T(avg_pu16) T(sad_pu8) T(cvtpi32x2_ps) T(mul_su32) T(set_epi64)
    T(setr_epi64) T(hadd_pi16) T(hadd_pi32) T(hadds_pi16) T(hsub_pi16) T(hsub_pi32) T(hsubs_pi16) T(maddubs_pi16)
    T(mulhrs_pi16) T(sign_pi8) T(sign_pi16) T(sign_pi32) T(shuffle_pi8)
#undef T
#define T(name) RECORD(_mm_##name(a.pi, count.pi))
    T(sll_pi16) T(sll_pi32) T(sll_si64) T(srl_pi16) T(srl_pi32) T(srl_si64) T(sra_pi16) T(sra_pi32)
#undef T
#define T(name) RECORD(_mm_##name(a.pi, 3))
    T(slli_pi16) T(slli_pi32) T(slli_si64) T(srli_pi16) T(srli_pi32) T(srli_si64) T(srai_pi16) T(srai_pi32)
#undef T
#define T(name) RECORD(_mm_##name(a.pi, 300))
    T(slli_pi16) T(slli_pi32) T(slli_si64) T(srli_pi16) T(srli_pi32) T(srli_si64) T(srai_pi16) T(srai_pi32)
#undef T
#define T(name) RECORD(_mm_##name(a.pi, k))
    T(slli_pi16) T(slli_pi32) T(slli_si64) T(srli_pi16) T(srli_pi32) T(srli_si64) T(srai_pi16) T(srai_pi32)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.ps))
    T(add_ps) T(sub_ps) T(mul_ps) T(div_ps) T(and_ps) T(or_ps) T(xor_ps) T(andnot_ps) T(min_ps) T(max_ps) T(add_ss)
    T(sub_ss) T(mul_ss) T(div_ss) T(min_ss) T(max_ss) T(unpacklo_ps) T(unpackhi_ps) T(move_ss) T(cmpeq_ps)
    T(cmpeq_ss) T(cmplt_ps) T(cmplt_ss) T(cmple_ps) T(cmple_ss) T(cmpunord_ps) T(cmpunord_ss) T(cmpneq_ps)
    T(cmpneq_ss) T(cmpnlt_ps) T(cmpnlt_ss) T(cmpnle_ps) T(cmpnle_ss) T(cmpord_ps) T(cmpord_ss) T(cmpgt_ps)
    T(cmpgt_ss) T(cmpge_ps) T(cmpge_ss) T(cmpngt_ps) T(cmpngt_ss) T(cmpnge_ps) T(cmpnge_ss) T(movehl_ps)
    T(movelh_ps) T(addsub_ps) T(hadd_ps) T(hsub_ps)
#undef T
#define T(name) RECORD(_mm_##name(a.ps))
    T(sqrt_ps) T(movemask_ps) T(cvtss_si32) T(cvttss_si32) T(cvtss_f32) T(rcp_ps) T(rsqrt_ps) T(sqrt_ss) T(rcp_ss)
    T(rsqrt_ss) T(cvtps_pi32) T(cvttps_pi32) T(cvtps_pi16) T(cvtps_pi8) T(cvtps_epi32) T(cvttps_epi32) T(cvtps_pd)
    T(castps_pd) T(castps_si128) T(movehdup_ps) T(moveldup_ps)
#undef T
#define T(name) RECORD(_mm_##name(x.ps, y.ps))
    T(comieq_ss) T(ucomieq_ss) T(comineq_ss) T(ucomineq_ss) T(comilt_ss) T(ucomilt_ss) T(comile_ss) T(ucomile_ss)
    T(comigt_ss) T(ucomigt_ss) T(comige_ss) T(ucomige_ss)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.i))
    T(cvtsi32_ss)
#undef T
#define T(name) RECORD(_mm_##name(a.f, b.f, c.f, k))
    T(set_ps) T(setr_ps)
#undef T
#define T(name) RECORD(_mm_##name(a.f))
    T(set1_ps) T(set_ss)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.pi))
    T(cvtpi32_ps)
#undef T
#define T(name) RECORD(_mm_##name(a.pd, b.pd))
    T(add_pd) T(sub_pd) T(mul_pd) T(div_pd) T(and_pd) T(or_pd) T(xor_pd) T(andnot_pd) T(min_pd) T(max_pd) T(add_sd)
    T(sub_sd) T(mul_sd) T(div_sd) T(min_sd) T(max_sd) T(unpacklo_pd) T(unpackhi_pd) T(move_sd) T(cmpeq_pd)
    T(cmpeq_sd) T(cmplt_pd) T(cmplt_sd) T(cmple_pd) T(cmple_sd) T(cmpunord_pd) T(cmpunord_sd) T(cmpneq_pd)
    T(cmpneq_sd) T(cmpnlt_pd) T(cmpnlt_sd) T(cmpnle_pd) T(cmpnle_sd) T(cmpord_pd) T(cmpord_sd) T(cmpgt_pd)
    T(cmpgt_sd) T(cmpge_pd) T(cmpge_sd) T(cmpngt_pd) T(cmpngt_sd) T(cmpnge_pd) T(cmpnge_sd) T(sqrt_sd) T(addsub_pd)
    T(hadd_pd) T(hsub_pd)
#undef T
#define T(name) RECORD(_mm_##name(a.pd))
    T(sqrt_pd) T(movemask_pd) T(cvtsd_si32) T(cvttsd_si32) T(cvtsd_f64) T(cvtpd_epi32) T(cvttpd_epi32) T(cvtpd_ps)
    T(cvtpd_pi32) T(cvttpd_pi32) T(castpd_ps) T(castpd_si128) T(movedup_pd)
#undef T
#define T(name) RECORD(_mm_##name(x.pd, y.pd))
    T(comieq_sd) T(ucomieq_sd) T(comineq_sd) T(ucomineq_sd) T(comilt_sd) T(ucomilt_sd) T(comile_sd) T(ucomile_sd)
    T(comigt_sd) T(ucomigt_sd) T(comige_sd) T(ucomige_sd)
#undef T
#define T(name) RECORD(_mm_##name(a.pd, b.i))
    T(cvtsi32_sd)
#undef T
#define T(name) RECORD(_mm_##name(a.d, b.d))
    T(set_pd) T(setr_pd)
#undef T
#define T(name) RECORD(_mm_##name(a.d))
    T(set1_pd) T(set_sd)
#undef T
#define T(name) RECORD(_mm_##name(a.si))
    T(cvtepi32_pd) T(cvtepi32_ps) T(castsi128_ps) T(castsi128_pd) T(movemask_epi8) T(move_epi64) T(movepi64_pi64)
    T(cvtsi128_si32) T(abs_epi8) T(abs_epi16) T(abs_epi32) T(minpos_epu16) T(cvtepi8_epi16) T(cvtepi8_epi32)
    T(cvtepi8_epi64) T(cvtepi16_epi32) T(cvtepi16_epi64) T(cvtepi32_epi64) T(cvtepu8_epi16) T(cvtepu8_epi32)
    T(cvtepu8_epi64) T(cvtepu16_epi32) T(cvtepu16_epi64) T(cvtepu32_epi64) T(test_all_ones) T(aesimc_si128)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.pd))
    T(cvtsd_ss)
#undef T
#define T(name) RECORD(_mm_##name(a.pd, b.ps))
    T(cvtss_sd)
#undef T
#define T(name) RECORD(_mm_##name(a.si, b.si))
    T(add_epi8) T(sub_epi8) T(add_epi16) T(sub_epi16) T(add_epi32) T(sub_epi32) T(add_epi64) T(sub_epi64)
    T(mullo_epi16) T(and_si128) T(or_si128) T(xor_si128) T(cmpeq_epi8) T(cmpgt_epi8) T(cmplt_epi8) T(cmpeq_epi16)
    T(cmpgt_epi16) T(cmplt_epi16) T(cmpeq_epi32) T(cmpgt_epi32) T(cmplt_epi32) T(andnot_si128) T(adds_epi8)
    T(adds_epi16) T(adds_epu8) T(adds_epu16) T(subs_epi8) T(subs_epi16) T(subs_epu8) T(subs_epu16) T(madd_epi16)
    T(mulhi_epi16) T(max_epi16) T(max_epu8) T(min_epi16) T(min_epu8) T(mulhi_epu16) T(avg_epu8) T(avg_epu16)
    T(sad_epu8) T(mul_epu32) T(sll_epi16) T(sll_epi32) T(sll_epi64) T(srl_epi16) T(srl_epi32) T(srl_epi64)
    T(sra_epi16) T(sra_epi32) T(packs_epi16) T(packs_epi32) T(packus_epi16) T(unpacklo_epi8) T(unpacklo_epi16)
    T(unpacklo_epi32) T(unpacklo_epi64) T(unpackhi_epi8) T(unpackhi_epi16) T(unpackhi_epi32) T(unpackhi_epi64)
    T(hadd_epi16) T(hadd_epi32) T(hadds_epi16) T(hsub_epi16) T(hsub_epi32) T(hsubs_epi16) T(maddubs_epi16)
    T(mulhrs_epi16) T(sign_epi8) T(sign_epi16) T(sign_epi32) T(shuffle_epi8) T(min_epi8) T(min_epi32) T(min_epu16)
    T(min_epu32) T(max_epi8) T(max_epi32) T(max_epu16) T(max_epu32) T(mullo_epi32) T(mul_epi32) T(packus_epi32)
    T(cmpeq_epi64) T(cmpgt_epi64) T(testz_si128) T(testc_si128) T(testnzc_si128) T(aesenc_si128) T(aesenclast_si128)
    T(aesdec_si128) T(aesdeclast_si128)
#undef T
#define T(name) RECORD(_mm_##name(a.si, count.si))
    T(sll_epi16) T(sll_epi32) T(sll_epi64) T(srl_epi16) T(srl_epi32) T(srl_epi64) T(sra_epi16) T(sra_epi32)
#undef T
#define T(name) RECORD(_mm_##name(a.si, 3))
    T(slli_epi16) T(slli_epi32) T(slli_epi64) T(srli_epi16) T(srli_epi32) T(srli_epi64) T(srai_epi16) T(srai_epi32)
#undef T
#define T(name) RECORD(_mm_##name(a.si, 300))
    T(slli_epi16) T(slli_epi32) T(slli_epi64) T(srli_epi16) T(srli_epi32) T(srli_epi64) T(srai_epi16) T(srai_epi32)
#undef T
#define T(name) RECORD(_mm_##name(a.si, k))
    T(slli_epi16) T(slli_epi32) T(slli_epi64) T(srli_epi16) T(srli_epi32) T(srli_epi64) T(srai_epi16) T(srai_epi32)
#undef T
#define T(name) RECORD(_mm_##name(a.q, b.q))
    T(set_epi64x)
#undef T
#define T(name) RECORD(_mm_##name(a.q))
    T(set1_epi64x)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.ps, c.ps))
    T(blendv_ps)
#undef T
#define T(name) RECORD(_mm_##name(a.pd, b.pd, c.pd))
    T(blendv_pd)
#undef T
#define T(name) RECORD(_mm_##name(a.si, b.si, c.si))
    T(blendv_epi8)
#undef T
#ifdef __x86_64__
#define T(name) RECORD(_mm_##name(a.q))
    T(cvtsi64_m64) T(cvtsi64_si128) T(popcnt_u64)
#undef T
#define T(name) RECORD(_mm_##name(a.pi))
    T(cvtm64_si64)
#undef T
#define T(name) RECORD(_mm_##name(a.ps))
    T(cvtss_si64) T(cvttss_si64)
#undef T
#define T(name) RECORD(_mm_##name(a.ps, b.q))
    T(cvtsi64_ss)
#undef T
#define T(name) RECORD(_mm_##name(a.pd))
    T(cvtsd_si64) T(cvttsd_si64)
#undef T
#define T(name) RECORD(_mm_##name(a.pd, b.q))
    T(cvtsi64_sd)
#undef T
#define T(name) RECORD(_mm_##name(a.si))
    T(cvtsi128_si64)
#undef T
#define T(name) RECORD(_mm_##name(a.q, b.q))
    T(crc32_u64)
#undef T
#endif
#define EIGHT(v, n) v.bytes[n], v.bytes[n + 1], v.bytes[n + 2], v.bytes[n + 3], k, 7, a.i, b.i
    RECORD(_mm_set_pi8(EIGHT(a, 0))) RECORD(_mm_setr_pi8(EIGHT(a, 4)))
    RECORD(_mm_set_epi16(EIGHT(a, 0))) RECORD(_mm_setr_epi16(EIGHT(a, 4)))
    RECORD(_mm_set_epi8(EIGHT(a, 0), EIGHT(b, 9))) RECORD(_mm_setr_epi8(EIGHT(a, 4), EIGHT(c, 3)))
    _mm_empty();
    return out;
}

RECORDER(selectors)
{
    TAKE_OPERANDS
#define T(name, ...) RECORD(_mm_##name(__VA_ARGS__))
    T(shuffle_ps, a.ps, b.ps, _MM_SHUFFLE(2, 0, 3, 1)) T(shuffle_pd, a.pd, b.pd, _MM_SHUFFLE2(0, 1))
    T(shuffle_epi32, a.si, 0x9c) T(shufflelo_epi16, a.si, 0x72) T(shufflehi_epi16, a.si, 0xe1) T(shuffle_pi16, a.pi, 0x8d)
    T(slli_si128, a.si, 3) T(srli_si128, a.si, 11) T(bslli_si128, a.si, 16) T(bsrli_si128, a.si, 1)
    T(alignr_epi8, a.si, b.si, 5) T(alignr_epi8, a.si, b.si, 21) T(alignr_pi8, a.pi, b.pi, 3) T(alignr_pi8, a.pi, b.pi, 11)
    T(extract_epi8, a.si, 13) T(extract_epi16, a.si, 5) T(extract_epi32, a.si, 2) T(extract_pi16, a.pi, 3) T(extract_ps, a.ps, 1)
    T(insert_epi8, a.si, b.i, 9) T(insert_epi16, a.si, b.i, 6) T(insert_epi32, a.si, b.i, 3) T(insert_pi16, a.pi, b.i, 2)
    T(insert_ps, a.ps, b.ps, _MM_MK_INSERTPS_NDX(2, 1, 8)) RECORD(_MM_PICK_OUT_PS(a.ps, 3))
#ifdef __x86_64__
    T(extract_epi64, a.si, 1) T(insert_epi64, a.si, b.q, 1)
#endif
    T(blend_ps, a.ps, b.ps, 6) T(blend_pd, a.pd, b.pd, 2) T(blend_epi16, a.si, b.si, 0xa3)
    T(dp_ps, x.ps, y.ps, 0xb5) T(dp_pd, x.pd, y.pd, 0x31) T(mpsadbw_epu8, a.si, b.si, 5)
    T(round_ps, a.ps, _MM_FROUND_NINT) T(round_pd, a.pd, _MM_FROUND_TRUNC)
    T(round_ss, a.ps, b.ps, _MM_FROUND_RINT) T(round_sd, a.pd, b.pd, _MM_FROUND_NEARBYINT)
    T(floor_ps, a.ps) T(floor_pd, a.pd) T(floor_ss, a.ps, b.ps) T(floor_sd, a.pd, b.pd)
    T(ceil_ps, a.ps) T(ceil_pd, a.pd) T(ceil_ss, a.ps, b.ps) T(ceil_sd, a.pd, b.pd)
    T(aeskeygenassist_si128, a.si, 0x1b) T(clmulepi64_si128, a.si, b.si, 0x10) T(clmulepi64_si128, a.si, b.si, 0x01)
    T(test_all_zeros, a.si, b.si) T(test_mix_ones_zeros, a.si, b.si)
#define STRINGS(what, mode) T(cmpistr##what, a.si, b.si, mode) T(cmpestr##what, a.si, k % 19, b.si, k % 13, mode)
#define MODE(mode) STRINGS(m, mode) STRINGS(i, mode) STRINGS(a, mode) STRINGS(c, mode) STRINGS(o, mode) STRINGS(s, mode) STRINGS(z, mode)
    MODE(_SIDD_UBYTE_OPS | _SIDD_CMP_EQUAL_ANY | _SIDD_MOST_SIGNIFICANT)
    MODE(_SIDD_SWORD_OPS | _SIDD_CMP_RANGES | _SIDD_MASKED_NEGATIVE_POLARITY)
    _MM_TRANSPOSE4_PS(a.ps, b.ps, c.ps, x.ps);
    RECORD(a.ps) RECORD(b.ps) RECORD(c.ps) RECORD(x.ps)
    RECORD(__bsfd(a.i | 256)) RECORD(__bsrd(a.i | 1)) RECORD(_bswap(a.i)) RECORD(_popcnt32(a.i))
    RECORD(_rotl(a.i, k & 31)) RECORD(_rotr(a.i, k & 31)) RECORD(__rolb(a.i, k & 7)) RECORD(__rorw(a.i, k & 15))
    _mm_empty();
    return out;
}

RECORDER(accesses)
{
    TAKE_OPERANDS
    Operand memory[2] = {b, c};
    void *aligned = memory, *odd = (char *)memory + 3, *eighth = (char *)memory + 8;
    T(load_ps, aligned) T(load_pd, aligned) T(load_si128, aligned) T(loadr_ps, aligned) T(loadr_pd, aligned)
    T(stream_load_si128, aligned) T(loadu_ps, odd) T(loadu_pd, odd) T(loadu_si128, odd) T(lddqu_si128, odd)
    T(loadl_epi64, odd) T(loadu_si16, odd) T(loadu_si32, odd) T(loadu_si64, odd)
    T(load_ss, eighth) T(load_sd, eighth) T(load1_ps, eighth) T(load1_pd, eighth) T(loaddup_pd, eighth)
    T(loadl_pi, a.ps, eighth) T(loadh_pi, a.ps, eighth) T(loadl_pd, a.pd, eighth) T(loadh_pd, a.pd, eighth)
#define STORE(name, ...) \
    RECORD((memory[0] = b, memory[1] = c, BARRIER, _mm_##name(__VA_ARGS__), BARRIER, memory[0])) RECORD(memory[1])
#define BARRIER OTHER(escape)(memory)
    void OTHER(escape)(void *);
    STORE(store_ps, aligned, a.ps) STORE(store_pd, aligned, a.pd) STORE(store_si128, aligned, a.si)
    STORE(storer_ps, aligned, a.ps) STORE(storer_pd, aligned, a.pd) STORE(store1_ps, aligned, a.ps) STORE(store1_pd, aligned, a.pd)
    STORE(stream_ps, aligned, a.ps) STORE(stream_pd, aligned, a.pd) STORE(stream_si128, aligned, a.si)
    STORE(stream_pi, eighth, a.pi) STORE(stream_si32, eighth, a.i)
#ifdef __x86_64__
    STORE(stream_si64, eighth, a.q)
#endif
    STORE(storeu_ps, odd, a.ps) STORE(storeu_pd, odd, a.pd) STORE(storeu_si128, odd, a.si) STORE(storel_epi64, odd, a.si)
    STORE(storeu_si16, odd, a.si) STORE(storeu_si32, odd, a.si) STORE(storeu_si64, odd, a.si)
    STORE(store_ss, eighth, a.ps) STORE(store_sd, eighth, a.pd) STORE(storel_pi, eighth, a.ps) STORE(storeh_pi, eighth, a.ps)
    STORE(storel_pd, eighth, a.pd) STORE(storeh_pd, eighth, a.pd)
    STORE(maskmoveu_si128, a.si, c.si, odd) STORE(maskmove_si64, a.pi, c.pi, odd)
    _mm_empty();
    return out;
}

/* The other compiler calls this, and so cannot know what happens to the memory. */
void OWN(escape)(void *memory) { (void)memory; }
