#include "../twin.h"

/* Each case computes from two numbers and may read and write a few cells of every width. */
struct cells {
    i8 sb[4];
    u8 ub[4];
    i16 sw[4];
    u16 uw[4];
    i32 sl[4];
    u32 ul[4];
    u64 q[4];
};

#define MULTIPLY(X, k) X(times_##k, (u64)((u32)a * k) + b * k)

#define CASES(X)                                                                                        \
    MULTIPLY(X, 3) MULTIPLY(X, 7) MULTIPLY(X, 11) MULTIPLY(X, 13) MULTIPLY(X, 15) MULTIPLY(X, 17)       \
    MULTIPLY(X, 19) MULTIPLY(X, 24) MULTIPLY(X, 25) MULTIPLY(X, 37) MULTIPLY(X, 45) MULTIPLY(X, 73)     \
    MULTIPLY(X, 81) MULTIPLY(X, 100) MULTIPLY(X, 2147483647)                                            \
    X(scaled_sum, a + (b << 3) - 9)                                                                     \
    X(two_constants, (u32)((u32)a + 0x7fffffff) + ((u32)b + 0x7fffffff) * 4)                            \
    X(least_immediate, (a - 0x80000000) ^ (b + 0x80000000) ^ ((u32)a - 0x80000000))                     \
    X(masks, (a & 0xff) + (b & 0xffff) + (a & 0xffffffff) + (b & 0x80000001) + (a & -16))               \
    X(extend_sum, (u64)((u32)a + (u32)b))                                                               \
    X(extend_truncated, (u64)(u32)(a + b) + (a + b))                                                    \
    X(extend_choice, (u64)(a < b ? (u32)a : (u32)b))                                                    \
    X(extend_loads, (u64)(u32)c->sb[a & 3] + (i64)c->sw[b & 3] + (i8)c->ub[a & 3] + (u8)c->sw[1])       \
    X(extend_shifted, (i64)(i32)((u32)a >> 1) + (i8)((u32)b >> 24) + (i16)(a & 0xffff))                 \
    X(add_in_place, (c->ub[1] += a, c->sw[2] += 300, c->ul[3] += b, c->q[a & 3] += 0x80000000, 0))      \
    X(subtract_in_place, (c->ub[1] -= a, c->uw[0] = b - c->uw[0], c->q[1] = a - c->q[1], 0))            \
    X(logic_in_place, (c->ub[0] &= ~0x80, c->uw[1] |= 0x8000, c->ul[2] ^= a, c->q[0] = ~c->q[0], 0))    \
    X(negate_in_place, (c->ub[2] = -c->ub[2], c->ul[0] = -c->ul[0], 0))                                 \
    X(widen_in_place, (c->ul[1] = *(u8 *)&c->ul[1] + a, 0))                                             \
    X(load_before_store, ({ u32 old = c->ul[0]; c->ul[a & 1] = b; old + (u32)a; }))                     \
    X(compare_bytes, (c->ub[0] > 200) + 2 * (c->sb[0] < -3) + 4 * (c->ub[1] < 128) + 8 * (c->sb[2] == 200)) \
    X(compare_unsigned, ((u32)c->sb[0] > 100) + 2 * ((u32)c->sw[0] < -5u) + 4 * (c->uw[0] > -1))        \
    X(compare_two_bytes, (c->ub[0] == c->sb[0]) + 2 * (c->ub[1] != c->ub[2]))                           \
    X(compare_extended, ((i8)a < 0) + 2 * ((u8)b >= 0x80) + 4 * ((i64)(i32)a > -2) + 8 * ((u64)(u32)b > 0x80000000)) \
    X(test_memory, !(c->ul[0] & 0x8000) + 2 * !(c->sb[0] & 0x100) + 4 * !(c->q[0] & 0x180) + 8 * !(c->q[1] & 1ull << 63)) \
    X(test_register, !(a & 0x80) + 2 * !(a & 0x80000000) + 4 * !(b & 1ull << 40) + 8 * !(b & 0x300000000)) \
    X(test_bit, ((a >> (b & 63) & 1) ? 5 : 9) + (((u32)b & 1u << (a & 31)) ? 16 : 0))                   \
    X(sign_of_sum, (i32)((u32)a + (u32)b) < 0 ? a : b)                                                  \
    X(order_of_difference, (i32)((u32)a - (u32)b) > 0 ? a : b)                                          \
    X(order_of_and, ({ i64 both = a & b; both <= 0 ? both : 1; }))                                      \
    X(zero_beside_flags, a < b ? 0 : a + 1)                                                             \
    X(rotates, (a << (b & 63) | a >> (-b & 63)) + ((u32)b >> (a & 31) | (u32)b << (-a & 31)))           \
    X(shifts, (a << (b & 63)) ^ (a >> (b & 63)) ^ ((i64)b >> (a & 63)) ^ (a << (b & 15)))               \
    X(products, (u64)(u32)a * (u32)b + (u64)((i64)(i32)a * (i32)b) + (u64)((i64)(i32)a * -7) + a * b)   \
    X(quotients, a / (b | 1) + (u32)a % ((u32)b | 1) + (u64)((i32)a / (c->uw[0] + 1)))                  \
    X(both_results, ({ u32 n = a, d = b | 1, r = n % d; unsigned long m = a, e = d;                     \
                       r + 3 * (n / d) + m / e + 5 * (m % e); }))                                       \
    X(swap_two_bytes, (u64)__builtin_bswap16(a) + __builtin_bswap16(c->uw[0]) + (__builtin_bswap64(b) >> 48)) \
    X(no_carry, ((a << 32) + b) ^ (a - (b << 32)) ^ ((a << 32) - b))                                    \
    X(float_choices, ({ double x = (i8)a, y = b & 1 ? 0.0 / 0.0 : (i8)b, z = x < y ? x : y;             \
                        (x == y ? a : b) + (x != y ? 1 : 4) + (z != z ? 0 : (i64)z); }))                \
    X(x87_tree, ({ long double x = (i8)a, y = (u8)b + 1;                                                \
                   (i64)(x - (y - (x * (y - (x / (y + (x * x + (y * y + (x * x + y))))))))); }))

#define DEFINE(name, value) TWIN(u64, name, (u64 a, u64 b, struct cells *c)) { return value; }
CASES(DEFINE)
