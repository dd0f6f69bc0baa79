// The constraints and modifiers of RISC-V.
// targets: riscv64
#include <limits.h>
#include "../check.h"

static int table[4] = {10, 20, 30, 40};

static inline __attribute__((always_inline)) long add(long x, long y)
{
    __asm__("add%i2 %0, %1, %2" : "=r"(x) : "r"(x), "rI"(y));
    return x;
}

static inline __attribute__((always_inline)) void store32(int *to, int value)
{
    __asm__("sw %z1, %0" : "=m"(*to) : "rJ"(value));
}

static void integers(void)
{
    long r;
    int wrapped;
    CHECK_EQ(add(OPAQUE(long, 1), 2047), 2048);
    CHECK_EQ(add(OPAQUE(long, 1), 2048), 2049);
    __asm__("slli %0, %1, %2" : "=r"(r) : "r"(3L), "K"(31));
    CHECK_EQ(r, 3L << 31);
    __asm__("li %0, %1" : "=r"(r) : "i"(0x123456789abcdef));
    CHECK_EQ(r, 0x123456789abcdef);
    __asm__("addiw %0, %1, 1" : "=r"(wrapped) : "r"(INT_MAX));
    CHECK(wrapped == INT_MIN);
    __asm__("li %0, 0x1ffffffff" : "=r"(wrapped)); // the upper half is no part of an int
    CHECK(wrapped == -1);
    register int named __asm__("a3");
    __asm__("li %0, 0x100000002" : "=r"(named));
    CHECK(named == 2);
}

static void memory(void)
{
    int *p, old;
    store32(&table[0], 0);
    store32(&table[1], 5);
    CHECK_EQ(table[0] + table[1], 5);
    __asm__("amomax.w.aqrl %0, %2, %1" : "=r"(old), "+A"(table[2]) : "r"(35));
    CHECK_EQ(old * 100 + table[2], 3035);
    __asm__("lla %0, %1" : "=r"(p) : "S"(&table[3]));
    CHECK(p == &table[3]);
    __asm__("1: auipc %0, %%pcrel_hi(%1); lw %0, %%pcrel_lo(1b)(%0)" : "=r"(old) : "S"(&table[3]) : "memory");
    CHECK_EQ(old, 40);
}

static void floats(void)
{
    double d = OPAQUE(double, 2.5);
    float f;
    long n;
    __asm__("fmadd.d %0, %0, %1, %1" : "+f"(d) : "f"(2.0));
    CHECK(d == 7.0);
    __asm__("fcvt.s.d %0, %1" : "=f"(f) : "f"(d));
    CHECK(f == 7.0f);
    __asm__("fcvt.l.d %0, %1, rmm" : "=r"(n) : "f"(-2.5));
    CHECK_EQ(n, -3);
    __asm__("mv %0, %1" : "=r"(n) : "r"(1.0));
    CHECK_EQ(n, 0x3ff0000000000000);
}

int main(void)
{
    integers();
    memory();
    floats();
    return 0;
}
