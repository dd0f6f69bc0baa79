// C23's <stdbit.h> and <stdckdint.h>, which gcc 12 and its glibc lack.
#include <limits.h>
#include <stdbit.h>
#include <stdckdint.h>
#include "../check.h"

int main(void)
{
    unsigned char byte = OPAQUE(unsigned char, 0x2c);
    CHECK(stdc_leading_zeros(byte) == 2 && stdc_trailing_zeros(byte) == 2 && stdc_bit_width(byte) == 6);
    CHECK(stdc_first_leading_one(byte) == 3 && stdc_first_trailing_one(byte) == 3 && stdc_first_leading_zero(byte) == 1);
    CHECK(stdc_count_ones(byte) == 3 && stdc_count_zeros(byte) == 5 && !stdc_has_single_bit(byte));
    CHECK(stdc_bit_floor(byte) == 32 && stdc_bit_ceil(byte) == 64 && stdc_bit_ceil(64U) == 64);
    CHECK(stdc_leading_zeros(0U) == 32 && stdc_trailing_ones(~0ULL) == 64 && stdc_first_trailing_zero(~0UL) == 0);
    CHECK(stdc_bit_floor(0U) == 0 && stdc_bit_ceil(0U) == 1 && stdc_leading_ones((unsigned short)0xf0ff) == 4);

    int result;
    CHECK(ckd_add(&result, OPAQUE(int, INT_MAX), 1) && result == INT_MIN);
    CHECK(!ckd_mul(&result, -3, 5U) && result == -15 && ckd_sub(&byte, 0, 1));
    return 0;
}
