// Arguments that are the caller's own in another order need moves with cycles, between registers and stack slots.
#include "../check.h"

#define PERMUTATIONS(name, T)                                                                                       \
    typedef long long name##_function(T a, T b, T c, T d, T e, T f, T g, T h, T i, T j);                            \
    NOINLINE static long long name##_digits(T a, T b, T c, T d, T e, T f, T g, T h, T i, T j)                       \
    {                                                                                                               \
        T all[] = {a, b, c, d, e, f, g, h, i, j};                                                                   \
        long long number = 0;                                                                                       \
        for (int n = 0; n < COUNT(all); n++)                                                                        \
            number = number * 10 + (int)all[n];                                                                     \
        return number;                                                                                              \
    }                                                                                                               \
    static name##_function *volatile name##_next = name##_digits;                                                   \
    FORWARD(name##_rotated, T, name##_digits(b, c, d, e, f, g, h, i, j, a))                                         \
    FORWARD(name##_reversed, T, name##_next(j, i, h, g, f, e, d, c, b, a))                                          \
    FORWARD(name##_repeated, T, name##_digits(b, a, a, e, c, d, j, j, 7, i))                                        \
    FORWARD(name##_twice, T, name##_next(b, a, d, c, f, e, h, g, j, i) - name##_next(a, b, c, d, e, f, g, h, i, j)) \
    static void name(void)                                                                                          \
    {                                                                                                               \
        CHECK_EQ(CALL(name, rotated), 2345678901);                                                                  \
        CHECK_EQ(CALL(name, reversed), 987654321);                                                                  \
        CHECK_EQ(CALL(name, repeated), 2115340079);                                                                 \
        CHECK_EQ(CALL(name, twice), 2143658709 - 1234567890);                                                       \
    }
#define FORWARD(name, T, call) \
    static long long name(T a, T b, T c, T d, T e, T f, T g, T h, T i, T j) { return call; }
#define CALL(name, order) OPAQUE(name##_function *, name##_##order)(1, 2, 3, 4, 5, 6, 7, 8, 9, 0)

PERMUTATIONS(ints, int)
PERMUTATIONS(long_longs, long long)
PERMUTATIONS(floats, float)
PERMUTATIONS(doubles, double)

int main(void)
{
    ints(), long_longs(), floats(), doubles();
    return 0;
}
