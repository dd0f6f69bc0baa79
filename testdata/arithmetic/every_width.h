#include "../twin.h"

enum { RESULTS = 20 };

/* Each result is narrowed to T and widened again, which shows stale upper bits. U keeps overflow defined. */
#define OPERATORS(T, U)                                                         \
    TWIN(void, operate_##T, (T a, T b, u64 *out))                               \
    {                                                                           \
        int bits = 8 * sizeof(T), count = b & (bits - 1);                       \
        int divides = b != 0 && b != (T)-1;                                     \
        *out++ = (T)((U)a + b);                                                 \
        *out++ = (T)((U)a - b);                                                 \
        *out++ = (T)((U)a * b);                                                 \
        *out++ = divides ? (T)(a / b) : 0;                                      \
        *out++ = divides ? (T)(a % b) : 0;                                      \
        *out++ = (T)(a & b);                                                    \
        *out++ = (T)(a | ~b);                                                   \
        *out++ = (T)(a ^ b);                                                    \
        *out++ = (T)((U)a << count);                                            \
        *out++ = (T)(a >> count);                                               \
        *out++ = (T)((U)a << count | (U)a >> (-count & (bits - 1)));            \
        *out++ = (T)-(U)a;                                                      \
        *out++ = ~a;                                                            \
        *out++ = (a < b) + 2 * (a <= b) + 4 * (a == b) + 8 * !a + 16 * (a > 0); \
        *out++ = a < b ? a : b;                                                 \
        *out++ = (T)((U)a + 1) >= b ? 5 : -5;                                   \
        *out++ = (u64)a * b;                                                    \
        *out++ = (u64)a * b >> 32;                                              \
        *out++ = (T)((U)a * 8 + b);                                             \
        *out++ = (T)((U)b - (U)a * a);                                          \
    }

#define WIDTHS(X) X(i8, u32) X(u8, u32) X(i16, u32) X(u16, u32) X(i32, u32) X(u32, u32) X(i64, u64) X(u64, u64)
WIDTHS(OPERATORS)
