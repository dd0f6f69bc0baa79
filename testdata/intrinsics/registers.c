// Vectors stay in registers, and each intrinsic is its instruction.
// targets: x86_64
// flags: -msse4.2 -maes
// asm: ^sum:\n(\s+\.cfi.*\n)*\s+paddw\s+%xmm1, %xmm0\n\s+ret
// asm: ^encrypt:\n(\s+\.cfi.*\n)*\s+aesenc\s+16\(%rdi\), %xmm0\n\s+ret
// asm: ^shifted:\n(\s+\.cfi.*\n)*\s+pslld\s+\$5, %xmm0\n\s+ret
// asm: ^bits:\n(\s+\.cfi.*\n)*\s+popcntl\s+%edi, %eax\n\s+ret
// asm: \bpcmpeqb\b.*\n\s+pmovmskb\b
// asm-not: movups\s+%xmm\d+, .*\(%r[sb]p\)
#include <immintrin.h>

#include "../check.h"

NOINLINE __m128i sum(__m128i a, __m128i b) { return _mm_add_epi16(a, b); }
NOINLINE __m128i encrypt(__m128i a, const __m128i *keys) { return _mm_aesenc_si128(a, keys[1]); }
NOINLINE __m128i shifted(__m128i a) { return _mm_slli_epi32(a, 5); }
NOINLINE int bits(unsigned x) { return __builtin_popcount(x); }

NOINLINE int count(const char *text, int blocks, char wanted)
{
    int found = 0;
    for (int i = 0; i < blocks; i++) {
        __m128i block = _mm_loadu_si128((const __m128i *)text + i);
        found += _mm_popcnt_u32(_mm_movemask_epi8(_mm_cmpeq_epi8(block, _mm_set1_epi8(wanted))));
    }
    return found;
}

int main(void)
{
    static const __m128i keys[2];
    CHECK_EQ(_mm_extract_epi16(sum(_mm_set1_epi16(-1), _mm_set1_epi16(3)), 7), 2);
    CHECK_EQ(_mm_cvtsi128_si32(encrypt(_mm_setzero_si128(), keys)), 0x63636363);
    CHECK_EQ(_mm_extract_epi32(shifted(_mm_setr_epi32(1, 2, 3, 4)), 2), 96);
    CHECK_EQ(bits(0xf0f1), 9);
    CHECK_EQ(count("a vector of bytes, and then another", 2, 'e'), 3);
    return 0;
}
