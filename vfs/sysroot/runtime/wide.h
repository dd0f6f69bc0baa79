// The integers of one register and of two. A function on the latter has ti in its name
// on 64-bit targets, and di on i686.

typedef unsigned long word;

#ifdef __SIZEOF_INT128__
typedef __int128 swide;
typedef unsigned __int128 wide;
#define WIDE(prefix, suffix) prefix##ti##suffix
#else
typedef long long swide;
typedef unsigned long long wide;
#define WIDE(prefix, suffix) prefix##di##suffix
#endif

enum { word_bits = 8 * sizeof(word) };

static inline wide magnitude(swide x) { return x < 0 ? -(wide)x : (wide)x; }

static inline int leading_zeros(wide x)
{
    word high = x >> word_bits;
    return high ? __builtin_clzl(high) : word_bits + __builtin_clzl(x);
}

// Divides two words by one that is larger than the upper of them.
static inline word divide_words(word high, word low, word divisor, word *rest)
{
#if defined __x86_64__ || defined __i386__
    __asm__("div %2" : "+a"(low), "+d"(high) : "r"(divisor) : "cc");
    *rest = high;
    return low;
#else
    // Long division with digits of half a word. With the divisor's top bit set, a
    // digit guessed from its upper half is at most two too large.
    enum { half = word_bits / 2 };
    int shift = __builtin_clzl(divisor);
    wide remainder = ((wide)high << word_bits | low) << shift;
    word quotient = 0;
    divisor <<= shift;
    for (int place = half; place >= 0; place -= half) {
        word digit = (word)(remainder >> place >> half) / (divisor >> half);
        while ((wide)digit * divisor > remainder >> place)
            digit--;
        remainder -= (wide)digit * divisor << place;
        quotient |= digit << place;
    }
    *rest = (word)remainder >> shift;
    return quotient;
#endif
}
