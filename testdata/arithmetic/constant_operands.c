// An operation on a constant equals the same on a variable, for constants at the limits of each
// target's immediate fields and those that have cheaper forms.
#include "../twin.h"

#define SAME(T, with_constant, with_variable) check_equal(with_constant, with_variable, #T " " #with_constant, __FILE__, line)
#define BOTH(T, left, op, K) SAME(T, left op (T)(K), left op k)

#define TRY(T, U, K)                                                   \
    {                                                                  \
        T x = value, k = OPAQUE(T, K);                                 \
        BOTH(T, (U)x, +, K), BOTH(T, (U)x, -, K), BOTH(T, (U)x, *, K); \
        BOTH(T, x, &, K), BOTH(T, x, |, K), BOTH(T, x, ^, K);          \
        BOTH(T, x, <, K), BOTH(T, x, <=, K), BOTH(T, x, ==, K);        \
        SAME(T, (T)(K) - (U)x, k - (U)x);                              \
        if ((T)(K) != 0 && (T)(K) != (T)-1)                            \
            BOTH(T, x, /, K), BOTH(T, x, %, K);                        \
    }

#define CONSTANT(name, K)                                                   \
    NOINLINE static void name(u64 value)                                    \
    {                                                                       \
        int line = __LINE__;                                                \
        TRY(i32, u32, K) TRY(u32, u32, K) TRY(i64, u64, K) TRY(u64, u64, K) \
    }                                                                       \
    static void try_##name(void)                                            \
    {                                                                       \
        for (int i = 0; i < COUNT(edges); i++)                              \
            name(edges[i]), name(edges[i] + (K)), name(edges[i] * (K) - 1); \
    }

CONSTANT(one, 1)
CONSTANT(minus_one, -1)
CONSTANT(seven, 7)
CONSTANT(nine, 9)
CONSTANT(minus_ten, -10)
CONSTANT(bit_7, 128)
CONSTANT(byte_mask, 255)
CONSTANT(below_bit_11, 2047)
CONSTANT(bit_11, 2048)
CONSTANT(minus_bit_11, -2048)
CONSTANT(above_bit_12, 4097)
CONSTANT(shifted_field, 0xfff000)
CONSTANT(rounds_up_to_bit_31, 0x7ffff800)
CONSTANT(bit_31, 0x80000000)
CONSTANT(word_mask, 0xffffffff)
CONSTANT(repeating, 0x00ff00ff00ff00ff)
CONSTANT(irregular, 0x923456789abcdef1)

int main(void)
{
    try_one(), try_minus_one(), try_seven(), try_nine(), try_minus_ten(), try_bit_7(), try_byte_mask();
    try_below_bit_11(), try_bit_11(), try_minus_bit_11(), try_above_bit_12(), try_shifted_field();
    try_rounds_up_to_bit_31(), try_bit_31(), try_word_mask(), try_repeating(), try_irregular();
    return 0;
}
