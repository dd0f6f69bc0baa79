// provides: __popcount?i2 __parity?i2 __clz?i2 __ctz?i2 __ffs?i2 __clrsb?i2 __bswap?i2 __powi?f2
//
// What other compilers call where the target has no instruction.

#define COUNTS(type, mode, suffix, bits)                                          \
    int __popcount##mode##2(unsigned type x) { return __builtin_popcount##suffix(x); } \
    int __parity##mode##2(unsigned type x) { return __builtin_parity##suffix(x); }     \
    int __clz##mode##2(unsigned type x) { return __builtin_clz##suffix(x); }           \
    int __ctz##mode##2(unsigned type x) { return __builtin_ctz##suffix(x); }           \
    int __ffs##mode##2(type x) { return __builtin_ffs##suffix(x); }                    \
    int __clrsb##mode##2(type x) { return __builtin_clrsb##suffix(x); }                \
    type __bswap##mode##2(type x) { return __builtin_bswap##bits(x); }

COUNTS(int, si, , 32)
COUNTS(long long, di, ll, 64)

#define POWER(type, mode)                                         \
    type __powi##mode##2(type x, int n)                           \
    {                                                             \
        type product = 1;                                         \
        for (unsigned left = n < 0 ? -(unsigned)n : n; left; left /= 2, x *= x) \
            if (left % 2)                                         \
                product *= x;                                     \
        return n < 0 ? 1 / product : product;                     \
    }

POWER(float, sf)
POWER(double, df)
#if __LDBL_MANT_DIG__ == 64
POWER(long double, xf)
#else
POWER(long double, tf)
#endif
