// The constraints and modifiers of AArch64.
// targets: aarch64
#include <stdint.h>
#include "../check.h"

static int table[4] = {10, 20, 30, 40};
int exported = 77;

static inline __attribute__((always_inline)) void store32(int *to, int value)
{
    __asm__("str %w1, %0" : "=m"(*to) : "rZ"(value));
}

static void widths(void)
{
    uint64_t all = OPAQUE(uint64_t, 0x1122334455667788), r;
    __asm__("mov %w0, %w1" : "=r"(r) : "r"(all));
    CHECK_EQ(r, 0x55667788);
    unsigned low;
    __asm__("mov %0, %1" : "=r"(low) : "r"(all)); // the upper half is no part of an int
    CHECK_EQ((uint64_t)low, 0x55667788);
    __asm__("rev %x0, %1" : "=r"(r) : "r"(all));
    CHECK_EQ(r, 0x8877665544332211);
    __asm__("bfi %0, %1, #8, #16" : "+r"(all) : "r"(0xabcdUL));
    CHECK_EQ(all, 0x1122334455abcd88);
}

static void constants(void)
{
    long x = OPAQUE(long, 0x1234), r;
    __asm__("add %0, %1, %2" : "=r"(r) : "r"(x), "I"(0x5000));
    CHECK_EQ(r, 0x6234);
    __asm__("add %0, %1, %2" : "=r"(r) : "r"(x), "rI"(0x5001L));
    CHECK_EQ(r, 0x6235);
    __asm__("sub %0, %1, %n2" : "=r"(r) : "r"(x), "J"(-4));
    CHECK_EQ(r, 0x1230);
    __asm__("and %w0, %w1, %w2" : "=r"(r) : "r"(x), "K"(0xff0));
    CHECK_EQ(r, 0x230);
    __asm__("orr %0, %1, %2" : "=r"(r) : "r"(x), "L"(0xff00000000));
    CHECK_EQ(r, 0xff00001234);
    __asm__("mov %w0, %1" : "=r"(r) : "M"(0x70000));
    CHECK_EQ(r, 0x70000);
    __asm__("mov %0, %1" : "=r"(r) : "N"(-0x100000001));
    CHECK_EQ(r, -0x100000001);
}

static void memory(void)
{
    int *p, n;
    store32(&table[0], 0);
    store32(&table[1], 5);
    CHECK_EQ(table[0] + table[1], 5);
    __asm__("ldar %w0, %1" : "=r"(n) : "Q"(table[2]));
    CHECK_EQ(n, 30);
    __asm__("ldr %w0, %a1" : "=r"(n) : "p"(&table[3]) : "memory");
    CHECK_EQ(n, 40);
    __asm__("adrp %0, %1; add %0, %0, :lo12:%1" : "=r"(p) : "S"(&table[2]));
    CHECK(p == &table[2]);
    __asm__("adrp %0, :got:exported\n\tldr %0, [%0, :got_lo12:exported]" : "=r"(p));
    CHECK(p == &exported);
}

static void floats(void)
{
    double d = OPAQUE(double, 2.5);
    float f;
    long n;
    long double q = OPAQUE(long double, -3.0L), copy;
    __asm__("fmadd %d0, %d0, %d1, %d1" : "+w"(d) : "w"(2.0));
    CHECK(d == 7.0);
    __asm__("fcvt %s0, %d1" : "=x"(f) : "w"(d));
    CHECK(f == 7.0f);
    __asm__("fcvtas %0, %d1" : "=r"(n) : "w"(-2.5));
    CHECK_EQ(n, -3);
    __asm__("mov %0.16b, %1.16b" : "=w"(copy) : "w"(q));
    CHECK(copy == q);
    __asm__("cnt %0.8b, %0.8b; addv %b0, %0.8b" : "+w"(n));
    CHECK_EQ(n, 63);
    __asm__("mov %0, %1" : "=r"(n) : "r"(1.0));
    CHECK_EQ(n, 0x3ff0000000000000);
}

int main(void)
{
    widths();
    constants();
    memory();
    floats();
    return 0;
}
