#include "../twin.h"

/* Each shape is passed first, then when one register of each kind is left, then when none is; it is
   also returned. The members A and B are its first and last; the arguments around it must survive. */
#define HOLDS(s, A, B, n) CHECK(s.A == n && s.B == n + 1)
#define SHAPE(name, A, B, ...)                                                                                 \
    typedef __VA_ARGS__ name;                                                                                  \
    TWIN(name, swap_##name, (name x, int after, name y))                                                       \
    {                                                                                                          \
        HOLDS(x, A, B, 10), HOLDS(y, A, B, 20), CHECK(after == 7);                                             \
        *(volatile __typeof__(x.A) *)&x.A = 0; /* the caller's copy must not change */                         \
        return y;                                                                                              \
    }                                                                                                          \
    TWIN(void, crowd_##name, (long i1, long i2, long i3, long i4, long i5, double d1, double d2,               \
                              double d3, double d4, double d5, double d6, double d7, name x, long i6,          \
                              double d8, name y, long i7, name z, char last))                                  \
    {                                                                                                          \
        HOLDS(x, A, B, 10), HOLDS(y, A, B, 20), HOLDS(z, A, B, 10);                                            \
        CHECK(i1 == 1 && i5 == 5 && i6 == 6 && i7 == 7 && d1 == 1 && d7 == 7 && d8 == 8 && last == 9);         \
    }                                                                                                          \
    TWIN(void, split_##name, (long i1, long i2, long i3, long i4, long i5, long i6, long i7, name x, long i8)) \
    {                                                                                                          \
        HOLDS(x, A, B, 10), CHECK(i7 == 7 && i8 == 8);                                                         \
    }                                                                                                          \
    NOINLINE static void call_##name(void)                                                                     \
    {                                                                                                          \
        name x = {.A = 10, .B = 11}, y = {.A = 20, .B = 21};                                                   \
        name back = OTHER(swap_##name)(x, 7, y);                                                               \
        HOLDS(back, A, B, 20);                                                                                 \
        OTHER(crowd_##name)(1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 6, 7, x, 6, 8, y, 7, x, 9);                          \
        OTHER(split_##name)(1, 2, 3, 4, 5, 6, 7, x, 8);                                                        \
    }

SHAPE(three_bytes, a, b, struct { char a, gap, b; })
SHAPE(three_ints, a, b, struct { int a, gap, b; })
SHAPE(two_words, a, b, struct { i64 a, b; })
SHAPE(three_words, a, b, struct { i64 a, gap, b; })
SHAPE(two_floats, a, b, struct { float a, b; })
SHAPE(three_floats, v[0], v[2], struct { float v[3]; })
SHAPE(two_doubles, a, inner.b, struct { double a; struct { double b; } inner; })
SHAPE(four_doubles, v[0], v[3], struct { double v[4]; })
SHAPE(five_floats, v[0], v[4], struct { float v[5]; })
SHAPE(float_and_int, a, b, struct { float a; int b; })
SHAPE(byte_and_double, a, b, struct { char a; double b; })
SHAPE(float_and_double, a, b, struct { float a; double b; })
SHAPE(float_and_bits, a, b, struct { float a; int b : 9; })
SHAPE(two_extended, a, b, struct { long double a, b; })
SHAPE(floats_or_int, v[0], v[1], union { float v[2]; int other; })
SHAPE(misaligned, a, b, struct __attribute__((packed)) { char a; double b; })
SHAPE(overaligned, a, b, struct { _Alignas(16) i64 a; i64 b; })
SHAPE(large, v[0], v[300], struct { short v[301]; })

TWIN(void, call_all, (void))
{
    call_three_bytes(), call_three_ints(), call_two_words(), call_three_words(), call_two_floats();
    call_three_floats(), call_two_doubles(), call_four_doubles(), call_five_floats(), call_float_and_int();
    call_byte_and_double(), call_float_and_double(), call_float_and_bits(), call_two_extended();
    call_floats_or_int(), call_misaligned(), call_overaligned(), call_large();
}
