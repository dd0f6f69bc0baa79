// provides: __extend?ftf2 __trunctf?f2 __float*itf __fix*tf?i
//
// Conversions to and from binary128.

#include "quad.h"

quad __extendsftf2(float x) { return to_quad(unpack(BITS(float, unsigned, x), binary32)); }
quad __extenddftf2(double x) { return to_quad(unpack(BITS(double, word, x), binary64)); }
float __trunctfsf2(quad x) { return BITS(unsigned, float, pack(from_quad(x), binary32)); }
double __trunctfdf2(quad x) { return BITS(word, double, pack(from_quad(x), binary64)); }

#if __LDBL_MANT_DIG__ == 64
// The x87 format stores the leading digit, which the others imply.

quad __extendxftf2(long double x)
{
    wide bits = BITS(long double, wide, x);
    return to_quad(unpack((wide)(unsigned short)(bits >> 64) << 63 | (word)bits << 1 >> 1, extended));
}

long double __trunctfxf2(quad x)
{
    wide bits = pack(from_quad(x), extended), head = bits >> 63;
    return BITS(wide, long double, head << 64 | (word)((head & 0x7fff) != 0) << 63 | (word)bits << 1 >> 1);
}
#endif

// truncated returns the integer part. One that is out of range becomes the nearest limit.
static wide truncated(quad x, wide least, wide most)
{
    struct number n = from_quad(x);
    if (n.kind == zero || (n.kind == finite && n.exponent <= -128))
        return 0;
    if (n.kind != finite || n.exponent > 0 || n.digits >> -n.exponent > (n.negative ? -least : most))
        return n.negative ? least : most;
    return n.negative ? -(n.digits >> -n.exponent) : n.digits >> -n.exponent;
}

#define INTEGER(signed_type, unsigned_type, mode)                                                       \
    quad __float##mode##tf(signed_type x) { return to_quad(normalized(x < 0, 0, magnitude(x))); }       \
    quad __floatun##mode##tf(unsigned_type x) { return to_quad(normalized(0, 0, x)); }                  \
    unsigned_type __fixunstf##mode(quad x) { return truncated(x, 0, (unsigned_type)-1); }               \
    signed_type __fixtf##mode(quad x) { return truncated(x, ~(wide)((unsigned_type)-1 / 2), (unsigned_type)-1 / 2); }

INTEGER(int, unsigned, si)
INTEGER(long, word, di)
INTEGER(swide, wide, ti)
