// The intrinsics that touch the control register, caches and ordering keep their places.
// targets: x86_64 i686
// asm: \bldmxcsr\b
// asm: (?s)\bmovnti\b.*\bsfence\b.*\bclflush\b.*\blfence\b.*\bmfence\b.*\bpause\b
// asm: \bprefetcht1\b
// asm-not: \bprefetch(t0|t2|nta)\b
#include <emmintrin.h>
#include <stdint.h>

#include "../check.h"

#if !defined __SSE__ || !defined __SSE2__ || defined __SSE3__ || defined __AVX__
#error "the baseline is SSE2"
#endif

static NOINLINE int rounded(float x) { return _mm_cvtss_si32(_mm_set_ss(x)); }

static NOINLINE int publish(int *p)
{
    *p = 1;
    _mm_stream_si32(p, 2);
    _mm_sfence();
    _mm_clflush(p);
    _mm_lfence();
    _mm_mfence();
    _mm_pause();
    _mm_prefetch((char *)p, _MM_HINT_T1);
    return *p;
}

int main(void)
{
    CHECK_EQ(_MM_GET_ROUNDING_MODE(), _MM_ROUND_NEAREST);
    CHECK_EQ(_MM_GET_EXCEPTION_MASK(), _MM_MASK_MASK);
    CHECK_EQ(rounded(OPAQUE(float, 2.25f)), 2);
    _MM_SET_ROUNDING_MODE(_MM_ROUND_UP);
    CHECK_EQ(rounded(OPAQUE(float, 2.25f)), 3);
    CHECK(_MM_GET_EXCEPTION_STATE() & _MM_EXCEPT_INEXACT);

    int *p = _mm_malloc(100, 256);
    CHECK(p && (uintptr_t)p % 256 == 0);
    CHECK_EQ(publish(p), 2);
    _mm_free(p);
    return 0;
}
