#include "../twin.h"

struct converted {
    u64 integers[9];
    float single;
    double twice;
    long double extended;
};

#define TO_FLOATS() out->single = x, out->twice = x, out->extended = x

#define FROM_INTEGER(T)                                                            \
    TWIN(void, from_##T, (u64 bits, struct converted *out))                        \
    {                                                                              \
        T x = bits;                                                                \
        u64 *p = out->integers;                                                    \
        *p++ = (_Bool)x, *p++ = (i8)x, *p++ = (u8)x, *p++ = (i16)x, *p++ = (u16)x; \
        *p++ = (i32)x, *p++ = (u32)x, *p++ = (i64)x, *p++ = (u64)x;                \
        TO_FLOATS();                                                               \
    }

/* A float converts only if its integer part is in range. */
#define WITHIN(T, low, high) *p++ = x > (low) - 1 && x < (high) ? (u64)(T)x : 0

#define FROM_FLOAT(name, T)                                           \
    TWIN(void, from_##name, (u64 bits, struct converted *out))        \
    {                                                                 \
        T x = bits % 3 ? (T)bits + (T)0.75 : (T)(i64)-bits - (T)0.75; \
        u64 *p = out->integers;                                       \
        *p++ = (_Bool)x;                                              \
        WITHIN(i8, -0x1p7, 0x1p7), WITHIN(u8, 0, 0x1p8);              \
        WITHIN(i16, -0x1p15, 0x1p15), WITHIN(u16, 0, 0x1p16);         \
        WITHIN(i32, -0x1p31, 0x1p31), WITHIN(u32, 0, 0x1p32);         \
        WITHIN(i64, -0x1p63, 0x1p63), WITHIN(u64, 0, 0x1p64);         \
        TO_FLOATS();                                                  \
    }

#define INTEGERS(X) X(_Bool) X(char) X(i8) X(u8) X(i16) X(u16) X(i32) X(u32) X(i64) X(u64)
INTEGERS(FROM_INTEGER)
FROM_FLOAT(float, float)
FROM_FLOAT(double, double)
FROM_FLOAT(extended, long double)
