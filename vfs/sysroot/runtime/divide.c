// provides: __*div[dt]i3 __*mod[dt]i3 __*divmod[dt]i4
//
// Division of integers twice as wide as a register.

#include "wide.h"

wide WIDE(__udivmod, 4)(wide x, wide y, wide *rest)
{
    word high = x >> word_bits, small;
    wide quotient;
    if (y >> word_bits == 0) {
        word upper = high < (word)y ? 0 : high / (word)y;
        quotient = (wide)upper << word_bits | divide_words(high - upper * (word)y, x, y, &small);
    } else {
        // The divisor's leading word gives the quotient, or one more.
        int shift = leading_zeros(y);
        word guess = divide_words(high >> 1, x >> 1, y << shift >> word_bits, &small) >> (word_bits - 1 - shift);
        guess -= guess != 0;
        quotient = guess + (x - guess * y >= y);
    }
    if (rest)
        *rest = x - quotient * y;
    return quotient;
}

swide WIDE(__divmod, 4)(swide x, swide y, swide *rest)
{
    wide quotient = WIDE(__udivmod, 4)(magnitude(x), magnitude(y), 0);
    if ((x ^ y) < 0)
        quotient = -quotient;
    if (rest)
        *rest = x - quotient * y;
    return quotient;
}

wide WIDE(__udiv, 3)(wide x, wide y) { return WIDE(__udivmod, 4)(x, y, 0); }

swide WIDE(__div, 3)(swide x, swide y) { return WIDE(__divmod, 4)(x, y, 0); }

wide WIDE(__umod, 3)(wide x, wide y)
{
    WIDE(__udivmod, 4)(x, y, &x);
    return x;
}

swide WIDE(__mod, 3)(swide x, swide y)
{
    WIDE(__divmod, 4)(x, y, &x);
    return x;
}
