// Forty values live through a loop, more than any target has registers for, with and without calls.
// The same steps on a volatile array give the expected values.
#include "../twin.h"

#define ROW(X, r, s) X(r##0, r##3) X(r##1, r##0) X(r##2, s##1) X(r##3, r##6) X(r##4, s##2) X(r##5, r##1) X(r##6, s##7) X(r##7, r##4)
#define EACH(X) ROW(X, 1, 3) ROW(X, 2, 1) ROW(X, 3, 5) ROW(X, 4, 2) ROW(X, 5, 4)

#define DECLARE(a, b) __typeof__(seed) v##a = memory[a] = seed + a;
#define IN_REGISTERS(a, b) v##a = STEP(v##a, v##b);
#define IN_MEMORY(a, b) memory[a] = STEP(memory[a], memory[b]);
#define VERIFY(a, b) CHECK(v##a == memory[a]);

static volatile int calls;
NOINLINE static void disturb(void) { calls += printf("%s", "") + 1; }

#define PRESSURE(name, T)                         \
    NOINLINE static void name(T seed, int rounds) \
    {                                             \
        volatile T memory[58];                    \
        EACH(DECLARE)                             \
        for (int i = 0; i < rounds; i++) {        \
            EACH(IN_REGISTERS)                    \
            if (i % 3 == 1)                       \
                disturb();                        \
        }                                         \
        for (int i = 0; i < rounds; i++) {        \
            EACH(IN_MEMORY)                       \
        }                                         \
        EACH(VERIFY)                              \
    }

/* Division and variable shifts want particular registers on x86, and on i686 so do bytes. */
#define STEP(x, y) (x * 5u + x / (y | 1u) + ((x + 0u) << (y & 7)) + (x < y))
PRESSURE(bytes, u8)
PRESSURE(words, u32)
PRESSURE(double_words, u64)
#undef STEP

#define STEP(x, y) (x / 2 + y / 4 + 1)
PRESSURE(floats, float)
PRESSURE(doubles, double)

int main(void)
{
    int rounds = OPAQUE(int, 7);
    bytes(200, rounds), words(4000000000, rounds), double_words(0x123456789abcdef, rounds);
    floats(0.3f, rounds), doubles(0.3, rounds);
    CHECK_EQ(calls, 10);
    return 0;
}
