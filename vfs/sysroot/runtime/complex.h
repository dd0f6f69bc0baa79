// Multiplication and division of complex numbers with parts of type REAL, by the rules
// of the C standard's annex G: an infinite operand gives an infinite or zero result,
// even where the plain formula gives NaNs. NAME(x) makes the functions' names.

#define IS_INFINITE(re, im) (__builtin_isinf(re) || __builtin_isinf(im))
#define IS_FINITE(re, im) (__builtin_isfinite(re) && __builtin_isfinite(im))
#define INFINITY ((REAL)__builtin_inf())

// direction is 1 for an infinite part and 0 for any other, with the part's sign.
static REAL direction(REAL x)
{
    REAL unit = __builtin_isinf(x) != 0;
    return __builtin_signbit(x) ? -unit : unit;
}

static REAL without_nan(REAL x) { return __builtin_isnan(x) ? direction(x) : x; }

static REAL size(REAL x) { return x < 0 ? -x : x; }

_Complex REAL NAME(mul)(REAL a, REAL b, REAL c, REAL d)
{
    REAL re = a * c - b * d, im = a * d + b * c;
    if (__builtin_isnan(re) && __builtin_isnan(im)) {
        int first = IS_INFINITE(a, b), second = IS_INFINITE(c, d);
        if (first || second || IS_INFINITE(a * c, b * d) || IS_INFINITE(a * d, b * c)) {
            a = first ? direction(a) : without_nan(a);
            b = first ? direction(b) : without_nan(b);
            c = second ? direction(c) : without_nan(c);
            d = second ? direction(d) : without_nan(d);
            re = INFINITY * (a * c - b * d);
            im = INFINITY * (a * d + b * c);
        }
    }
    return __builtin_complex(re, im);
}

_Complex REAL NAME(div)(REAL a, REAL b, REAL c, REAL d)
{
    REAL re, im;
#ifdef WIDER
    WIDER norm = (WIDER)c * c + (WIDER)d * d;
    re = ((WIDER)a * c + (WIDER)b * d) / norm;
    im = ((WIDER)b * c - (WIDER)a * d) / norm;
#else
    // Smith's method, which squares nothing.
    if (size(c) < size(d)) {
        REAL ratio = c / d, scale = c * ratio + d;
        re = (a * ratio + b) / scale;
        im = (b * ratio - a) / scale;
    } else {
        REAL ratio = d / c, scale = d * ratio + c;
        re = (b * ratio + a) / scale;
        im = (b - a * ratio) / scale;
    }
#endif
    if (!__builtin_isnan(re) || !__builtin_isnan(im))
        return __builtin_complex(re, im);
    if (c == 0 && d == 0) {
        REAL scale = __builtin_signbit(c) ? -INFINITY : INFINITY;
        return __builtin_complex(scale * a, scale * b);
    }
    if (IS_INFINITE(a, b) && IS_FINITE(c, d))
        return __builtin_complex(INFINITY * (direction(a) * c + direction(b) * d), INFINITY * (direction(b) * c - direction(a) * d));
    if (IS_INFINITE(c, d) && IS_FINITE(a, b))
        return __builtin_complex(0 * (a * direction(c) + b * direction(d)), 0 * (b * direction(c) - a * direction(d)));
    return __builtin_complex(re, im);
}
