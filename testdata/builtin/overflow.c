// The overflow builtins compute exactly, whatever the three types, and say whether the result fits.
#include "../check.h"

typedef long long s64;
typedef unsigned long long u64;
#define MAX 0x7fffffffffffffff
#define MIN (-MAX - 1)

#define CASE(op, ta, a, tb, b, tr, want, overflows) \
    do { \
        tr r; \
        CHECK_EQ(__builtin_##op##_overflow(OPAQUE(ta, a), OPAQUE(tb, b), &r), overflows); \
        CHECK_EQ(r, (tr)(want)); \
    } while (0)

int main(void)
{
    CASE(add, int, 0x7fffffff, int, 1, int, 0x80000000, 1);
    CASE(add, int, 0x7fffffff, int, 1, unsigned, 0x80000000, 0);
    CASE(add, int, 100, int, 28, signed char, -128, 1);
    CASE(add, unsigned, -1, int, -1, unsigned, -2, 0);
    CASE(add, s64, MIN, s64, -1, s64, MAX, 1);
    CASE(add, s64, MIN, u64, -1, s64, MAX, 0);
    CASE(add, u64, -1, u64, 1, u64, 0, 1);
    CASE(sub, unsigned, 1, unsigned, 2, unsigned, -1, 1);
    CASE(sub, u64, 1, u64, 2, int, -1, 0);
    CASE(sub, s64, 0, s64, MIN, s64, MIN, 1);
    CASE(sub, s64, 0, s64, MIN, u64, MIN, 0);
    CASE(sub, s64, -1, u64, -1, u64, 0, 1);
    CASE(mul, int, 65536, int, -32768, int, 0x80000000, 0);
    CASE(mul, unsigned, 65536, unsigned, 65536, unsigned, 0, 1);
    CASE(mul, unsigned, -1, unsigned, -1, s64, 0xfffffffe00000001, 1);
    CASE(mul, s64, MIN, s64, -1, s64, MIN, 1);
    CASE(mul, s64, MIN, s64, -1, u64, MIN, 0);
    CASE(mul, u64, 1ULL << 63, int, -1, s64, MIN, 0);
    CASE(mul, u64, -1, s64, -1, s64, 1, 1);
    CASE(mul, u64, -1, u64, -1, u64, 1, 1);
    CASE(mul, u64, 0, s64, -5, unsigned char, 0, 0);
#ifdef __SIZEOF_INT128__
    CASE(mul, u64, -1, u64, -1, unsigned __int128, 1, 0);
    CASE(mul, __int128, (__int128)1 << 64, __int128, (__int128)1 << 63, __int128, 0, 1);
    CASE(mul, __int128, -((__int128)1 << 64), __int128, (__int128)1 << 63, __int128, 0, 0);
#endif
    long sum;
    CHECK(!__builtin_saddl_overflow(OPAQUE(long, 2), 3, &sum) && sum == 5);
    CHECK(__builtin_mul_overflow_p(OPAQUE(int, 16), 8, (signed char)0));
    return 0;
}
