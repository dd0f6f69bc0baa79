#include "../twin.h"

#define MIXED                                                                                              \
    (i8 a, double b, u16 c, float d, i64 e, long double f, const char *g, u32 h, double i, i16 j, float k, \
     u64 l, double m, u8 n, float o, i32 p, double q, float r, i64 s, double t, _Bool u, long double v, i8 w)

/* More of each kind than any target has registers for. */
TWIN(double, mixed, MIXED)
{
    CHECK(a == -1 && c == 65535 && e == -5000000000 && *g == 'g' && h == 0x80000008 && j == -10);
    CHECK(l == 0xf00000000000000c && n == 254 && p == -16 && s == 1ll << 40 && u == 1 && w == -128);
    CHECK(b == 2.5 && d == 4.5f && f == 0.1L && i == 9.5 && k == 11.5f && m == 13.5);
    CHECK(o == 15.5f && q == 17.5 && r == 18.5f && t == 20.5 && v == -0.3L);
    return t + r;
}

/* Some conventions extend a narrow value in the caller, some in the callee, and RISC-V sign-extends
   even an unsigned word. Each value starts with other bits above it. */
#define NARROW(T)                                                     \
    TWIN(T, narrow_##T, (u64 x)) { return x; }                        \
    TWIN(u64, widen_##T, (T x, T y)) { return x == y ? (u64)x : 99; } \
    static void call_##T(u64 x)                                       \
    {                                                                 \
        CHECK_EQ(OTHER(narrow_##T)(x), (T)x);                         \
        CHECK(OTHER(narrow_##T)(x) == (T)x);                          \
        CHECK_EQ(OTHER(widen_##T)(x, OPAQUE(T, x)), (T)x);            \
    }
NARROW(_Bool) NARROW(char) NARROW(i8) NARROW(u8) NARROW(i16) NARROW(u16) NARROW(i32) NARROW(u32) NARROW(i64)

TWIN(float, halve, (float x)) { return x / 2; }
TWIN(long double, third, (long double x)) { return x / 3; }

TWIN(void, call_all, (void))
{
    CHECK(OTHER(mixed)(-1, 2.5, 65535, 4.5f, -5000000000, 0.1L, "g", 0x80000008, 9.5, -10, 11.5f, 0xf00000000000000c,
                       13.5, 254, 15.5f, -16, 17.5, 18.5f, 1ll << 40, 20.5, 1, -0.3L, -128) == 39);
    for (int i = 0; i < COUNT(edges); i++) {
        u64 x = edges[i];
        call__Bool(x), call_char(x), call_i8(x), call_u8(x), call_i16(x), call_u16(x), call_i32(x), call_u32(x), call_i64(x);
        /* An unused result must still leave the x87 stack. */
        OTHER(halve)(1);
        OTHER(third)(1);
        CHECK(OTHER(halve)(i) * 2 == i && OTHER(third)(3 * i) == i);
    }
}
