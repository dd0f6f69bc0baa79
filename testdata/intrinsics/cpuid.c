// <cpuid.h> finds what every processor that runs ccc's code has.
// targets: x86_64 i686
#include <cpuid.h>
#include <x86intrin.h>

#include "../check.h"

int main(void)
{
    unsigned a, b, c, d, vendor;
    int info[4];
    CHECK(__get_cpuid(1, &a, &b, &c, &d) && d & bit_SSE2 && d & bit_CMOV);
    CHECK(!__get_cpuid_count(0x7fffffff, 0, &a, &b, &c, &d));
    __cpuidex(info, 0, 0);
    CHECK_EQ(__get_cpuid_max(0, &vendor), info[0]);
    CHECK_EQ(vendor, info[1]);
    CHECK(__rdtsc() != 0);

    __m128i v = _mm_set1_epi32(3);
    __asm__("paddd %1, %0" : "+x"(v) : "x"(_mm_setr_epi32(1, 2, 3, 4)));
    CHECK_EQ(_mm_extract_epi16(v, 6), 7);
    return 0;
}
