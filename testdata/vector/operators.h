/* Each operator on each kind of 16-byte vector, as one function per compiler. */
#include <string.h>

#include "../twin.h"

typedef float f32;
typedef double f64;
typedef u8 Bytes __attribute__((vector_size(16)));

#define INTEGERS(X) X(i8, i8) X(u8, i8) X(i16, i16) X(u16, i16) X(i32, i32) X(u32, i32) X(i64, i64) X(u64, i64)
#define FLOATS(X) X(f32, i32) X(f64, i64)
#define LANES(T) (int)(16 / sizeof(T))

/* The lanes f(0), f(1) and so on of a vector whose lanes have the type of the mask M. */
#define LIST_i64(f) f(0), f(1)
#define LIST_i32(f) LIST_i64(f), f(2), f(3)
#define LIST_i16(f) LIST_i32(f), f(4), f(5), f(6), f(7)
#define LIST_i8(f) LIST_i16(f), f(8), f(9), f(10), f(11), f(12), f(13), f(14), f(15)

#define REVERSED(i) (n - 1 - i)
#define ZIP_LOW(i) (i / 2 + i % 2 * n)
#define ZIP_HIGH(i) (n / 2 + i / 2 + (1 - i % 2) * n)
#define HALVES(i) (i < n / 2 ? n - 1 - i : n + i - n / 2)
#define SCATTERED(i) (i * 7 + 3)
#define MIXED(i) (i % 3 ? a[n - 1 - i] : 5)
#define GATHERED(i) b[(i + 1) % n]

#define OUT(e) *out++ = (Bytes)(e);

#define COMMON(T, M)                                                                                 \
    enum { n = LANES(T) };                                                                           \
    typedef M Mask __attribute__((vector_size(16)));                                                 \
    Bytes *first = out;                                                                              \
    OUT(a == b) OUT(a != b) OUT(a < b) OUT(a <= b) OUT(a > b) OUT(a >= b)                            \
    OUT(__builtin_shuffle(a, (Mask){LIST_##M(REVERSED)}))                                            \
    OUT(__builtin_shuffle(a, b, (Mask){LIST_##M(ZIP_LOW)}))                                          \
    OUT(__builtin_shuffle(a, b, (Mask){LIST_##M(ZIP_HIGH)}))                                         \
    OUT(__builtin_shuffle(a, b, (Mask){LIST_##M(HALVES)}))                                           \
    OUT(__builtin_shuffle(a, b, (Mask){LIST_##M(SCATTERED)}))                                        \
    OUT(__builtin_shuffle(a, b, (Mask)b))                                                            \
    OUT(((T##s){LIST_##M(MIXED)})) OUT(((T##s){LIST_##M(GATHERED)})) OUT(((T##s){b[n - 1]}))         \
    T##s c = a;                                                                                      \
    c[0] = b[1]; OUT(c) c[n - 1] = b[0]; OUT(c) c[n / 2] = 3; OUT(c)                                 \
    T##s d = a;                                                                                      \
    d[k % n] = b[(k + 1) % n]; OUT(d)                                                                \
    union { T##s vector; T lanes[n]; u16 halves[8]; u64 words[2]; } u = {a};                         \
    u.halves[3] ^= 0x55; u.words[1] += k; u.lanes[0] = b[1]; OUT(u.vector)                           \
    struct { T##s x, y; } p = {a, b}, q = p;                                                         \
    for (int i = 0; i < k % 4; i++) { q.x = p.y; q.y = p.x; p = q; }                                 \
    OUT(k & 1 ? p.x : q.y) OUT(-a)

/* Signed lanes must not overflow, so those take part in sums and products as unsigned. */
#define INTEGER_OPERATORS(T, M)                                                                      \
    typedef T T##s __attribute__((vector_size(16)));                                                 \
    TWIN(int, on_##T, (T##s a, T##s b, int k, Bytes *out))                                           \
    {                                                                                                \
        enum { last = 8 * sizeof(T) - 1 };                                                           \
        if ((T)-1 < 0)                                                                               \
            a |= 1;                                                                                  \
        COMMON(T, M)                                                                                 \
        if ((T)-1 > 0) {                                                                             \
            OUT(a + b) OUT(a - b) OUT(a * b) OUT(a * 3) OUT(a + b[1])                                \
            OUT(a << 3) OUT(a << (k & last)) OUT(a << (b & last))                                    \
        }                                                                                            \
        OUT(a & b) OUT(a | b) OUT(a ^ b) OUT(~a) OUT(~a & b) OUT(a & ~b)                             \
        OUT(a >> 3) OUT(a >> last) OUT(a >> 0) OUT(a >> (k & last)) OUT(a >> (b & last))             \
        OUT(a / (b | 1)) OUT(a % (b | 1))                                                            \
        return out - first;                                                                          \
    }

/* Which NaN an operation yields is open, so each is replaced by zero. */
#define NUMBERS(e) OUT((Mask)(e) & ((e) == (e)))

#define FLOAT_OPERATORS(T, M)                                                                        \
    typedef T T##s __attribute__((vector_size(16)));                                                 \
    TWIN(int, on_##T, (T##s a, T##s b, int k, Bytes *out))                                           \
    {                                                                                                \
        COMMON(T, M)                                                                                 \
        NUMBERS(a + b) NUMBERS(a - b) NUMBERS(a * b) NUMBERS(a / b) NUMBERS(a * b[1])                \
        OUT(__builtin_convertvector((Mask)a, T##s))                                                  \
        return out - first;                                                                          \
    }

INTEGERS(INTEGER_OPERATORS)
FLOATS(FLOAT_OPERATORS)
