// Floats of any format, taken apart and put together in software.

#include "wide.h"

typedef _Float128 quad;

struct format {
    int precision, exponent_bits;
};

static const struct format binary32 = {24, 8}, binary64 = {53, 11}, extended = {64, 15}, binary128 = {113, 15};

enum kind { zero, finite, infinite, not_a_number };

// A finite number is digits times two to the exponent, with the top bit of digits set.
// If it is not exact, the last bit is set too. A NaN has its payload from the top bit on.
struct number {
    enum kind kind;
    int negative, exponent;
    wide digits;
};

#define BITS(from, to, x) ((union { from in; to out; }){x}.out)

static inline struct number normalized(int negative, int exponent, wide digits)
{
    if (!digits)
        return (struct number){zero, negative};
    int shift = leading_zeros(digits);
    return (struct number){finite, negative, exponent - shift, digits << shift};
}

static inline wide shift_keeping_trace(wide x, int count)
{
    return count > 127 ? x != 0 : x >> count | (count && x << (128 - count));
}

static inline struct number unpack(wide bits, struct format f)
{
    int top = (1 << f.exponent_bits) - 1, stored = f.precision - 1;
    int field = bits >> stored & top, negative = bits >> stored >> f.exponent_bits & 1;
    wide fraction = bits & (((wide)1 << stored) - 1);
    if (field == top)
        return (struct number){fraction ? not_a_number : infinite, negative, 0, fraction << (128 - stored)};
    return normalized(negative, (field ? field : 1) - top / 2 - stored, fraction | (wide)(field != 0) << stored);
}

// The hardware is asked to round a like case, so that its mode is obeyed and its
// flags are raised. quarters is what lies beyond the last digit.
static inline int rounds_away(int negative, int odd, int quarters)
{
    volatile double whole = negative ? -0x1p52 - odd : 0x1p52 + odd;
    return whole + quarters * (negative ? -0.25 : 0.25) != whole;
}

static inline int overflows_to_infinity(int negative)
{
    volatile double huge = negative ? -__DBL_MAX__ : __DBL_MAX__;
    return huge * 2 != huge;
}

static inline wide pack(struct number n, struct format f)
{
    int top = (1 << f.exponent_bits) - 1, stored = f.precision - 1;
    wide sign = (wide)n.negative << stored << f.exponent_bits, infinity = (wide)top << stored;
    switch (n.kind) {
    case zero:
        return sign;
    case infinite:
        return sign | infinity;
    case not_a_number:
        return sign | infinity | (wide)1 << (stored - 1) | n.digits >> (128 - stored);
    default:;
    }
    int field = n.exponent + 127 + top / 2, tiny = field < 1 ? 1 - field : 0;
    wide kept = shift_keeping_trace(n.digits, 126 - f.precision + tiny), bits = infinity;
    if (field < top) // the leading digit, and a carry out of it, add to the exponent's field
        bits = ((wide)(field + tiny - 1) << stored) + (kept >> 2) + (kept & 3 && rounds_away(n.negative, kept >> 2 & 1, kept & 3));
    if (bits >= infinity)
        bits = infinity - !overflows_to_infinity(n.negative);
    return sign | bits;
}

static inline struct number from_quad(quad x) { return unpack(BITS(quad, wide, x), binary128); }
static inline quad to_quad(struct number n) { return BITS(wide, quad, pack(n, binary128)); }
