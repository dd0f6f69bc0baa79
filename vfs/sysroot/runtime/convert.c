// provides: __float*ti[sdx]f __fix*[sdx]fti
//
// Conversions between 128-bit integers and the floats that the hardware has.

#include "wide.h"

// A number is shortened to a word, whose last bit records whether any were lost,
// so that it is rounded once.
#define FROM_INTEGER(type, mode)                                                   \
    type __floatunti##mode(wide x)                                                 \
    {                                                                              \
        int excess = x >> word_bits ? word_bits - leading_zeros(x) : 0;            \
        word kept = x >> excess | (excess && x << (2 * word_bits - excess));       \
        return excess ? (type)kept * (type)((word)1 << (excess - 1)) * 2 : kept;   \
    }                                                                              \
    type __floatti##mode(swide x)                                                  \
    {                                                                              \
        int excess = x == (long)x ? 0 : word_bits + 1 - leading_zeros(x < 0 ? ~x : x); \
        long kept = x >> excess | (excess && (wide)x << (2 * word_bits - excess)); \
        return excess ? (type)kept * (type)((word)1 << (excess - 1)) * 2 : kept;   \
    }

#define TO_INTEGER(type, mode)                                      \
    wide __fixuns##mode##ti(type x)                                 \
    {                                                               \
        word high = x * (type)0x1p-64;                              \
        return (wide)high << word_bits | (word)(x - high * (type)0x1p64); \
    }                                                               \
    swide __fix##mode##ti(type x) { return x < 0 ? -__fixuns##mode##ti(-x) : __fixuns##mode##ti(x); }

FROM_INTEGER(float, sf)
FROM_INTEGER(double, df)
TO_INTEGER(float, sf)
TO_INTEGER(double, df)

#if __LDBL_MANT_DIG__ == 64
TO_INTEGER(long double, xf)

// Each word is exact, so only the sum is rounded.
long double __floatuntixf(wide x) { return (word)(x >> word_bits) * 0x1p64L + (word)x; }
long double __floattixf(swide x) { return (long)(x >> word_bits) * 0x1p64L + (word)x; }
#endif
