// provides: __eqtf2 __netf2 __lttf2 __letf2 __gttf2 __getf2 __unordtf2
//
// Comparisons of binary128. Each result compares with zero as x does with y.

typedef struct {
    unsigned long long low, high;
} halves;

#ifdef __i386__
typedef halves quad; // which travels alike
#else
typedef _Float128 quad;
#endif

static const unsigned long long sign = 1ULL << 63, infinity = 0x7fffULL << 48;

static halves split(quad x) { return (union { quad x; halves h; }){x}.h; }

static int is_nan(halves h) { return ((h.high & ~sign) | (h.low != 0)) > infinity; }

static long compare(quad x, quad y, long unordered)
{
    halves a = split(x), b = split(y);
    if (is_nan(a) || is_nan(b))
        return unordered;
    if ((a.high == b.high && a.low == b.low) || !(((a.high | b.high) & ~sign) | a.low | b.low))
        return 0;
    if ((a.high ^ b.high) & sign)
        return a.high & sign ? -1 : 1;
    int nearer_zero = a.high != b.high ? a.high < b.high : a.low < b.low;
    return nearer_zero == !(a.high & sign) ? -1 : 1;
}

long __eqtf2(quad x, quad y) { return compare(x, y, 1); }
long __netf2(quad x, quad y) { return compare(x, y, 1); }
long __lttf2(quad x, quad y) { return compare(x, y, 1); }
long __letf2(quad x, quad y) { return compare(x, y, 1); }
long __gttf2(quad x, quad y) { return compare(x, y, -1); }
long __getf2(quad x, quad y) { return compare(x, y, -1); }
long __unordtf2(quad x, quad y) { return is_nan(split(x)) || is_nan(split(y)); }
