// provides: __addtf3 __subtf3 __multf3 __divtf3 __negtf2
//
// Arithmetic on binary128.

#include "quad.h"

// special returns the result where an operand is zero or not finite: what the
// hardware makes of doubles of the same kinds, with its flags and signs.
#define SPECIAL(a, operator, b) special(a, b, like(a) operator like(b))

static double like(struct number n)
{
    double x = n.kind == zero ? 0 : n.kind == finite ? 1 : n.kind == infinite ? __builtin_inf() : __builtin_nan("");
    return n.negative ? -x : x;
}

static quad special(struct number a, struct number b, double result)
{
    if (a.kind == not_a_number || b.kind == not_a_number)
        return to_quad(a.kind == not_a_number ? a : b);
    return to_quad(unpack(BITS(double, word, result), binary64));
}

static quad add(struct number a, struct number b)
{
    if (a.kind > finite || b.kind > finite || (a.kind == zero && b.kind == zero))
        return SPECIAL(a, +, b);
    if (a.kind == zero || b.kind == zero)
        return to_quad(a.kind == zero ? b : a);
    if (a.exponent < b.exponent || (a.exponent == b.exponent && a.digits < b.digits)) {
        struct number larger = b;
        b = a;
        a = larger;
    }
    wide x = a.digits >> 1, y = shift_keeping_trace(b.digits, 1 + a.exponent - b.exponent);
    if (a.negative != b.negative && x == y)
        return SPECIAL(a, +, b);
    return to_quad(normalized(a.negative, a.exponent + 1, a.negative == b.negative ? x + y : x - y));
}

quad __addtf3(quad x, quad y) { return add(from_quad(x), from_quad(y)); }

quad __subtf3(quad x, quad y)
{
    struct number b = from_quad(y);
    b.negative ^= b.kind != not_a_number;
    return add(from_quad(x), b);
}

quad __negtf2(quad x) { return -x; }

quad __multf3(quad x, quad y)
{
    struct number a = from_quad(x), b = from_quad(y);
    if (a.kind != finite || b.kind != finite)
        return SPECIAL(a, *, b);
    word a1 = a.digits >> 64, a0 = a.digits, b1 = b.digits >> 64, b0 = b.digits;
    wide low = (wide)a0 * b0, first = (wide)a1 * b0 + (low >> 64), second = (wide)a0 * b1 + (word)first;
    wide high = (wide)a1 * b1 + (first >> 64) + (second >> 64);
    return to_quad(normalized(a.negative ^ b.negative, a.exponent + b.exponent + 128, high | ((word)second || (word)low)));
}

quad __divtf3(quad x, quad y)
{
    struct number a = from_quad(x), b = from_quad(y);
    if (a.kind != finite || b.kind != finite)
        return SPECIAL(a, /, b);
    // Long division, with digits as wide as the spare bits allow.
    enum { digit_bits = 13, count = 9 };
    wide divisor = b.digits >> 15, rest = a.digits >> 15, quotient = 0;
    for (int i = 0; i < count; i++) {
        rest <<= digit_bits;
        word digit = (word)(rest >> 64) / ((word)(divisor >> 64) + 1);
        for (rest -= digit * divisor; rest >= divisor; rest -= divisor)
            digit++;
        quotient = (quotient << digit_bits) + digit;
    }
    return to_quad(normalized(a.negative ^ b.negative, a.exponent - b.exponent - digit_bits * count - 1, quotient << 1 | (rest != 0)));
}
