// What libraries write in assembly on AArch64.
// targets: aarch64
#include <unistd.h>
#include "../check.h"

__asm__(".pushsection .text.sum, \"ax\", %progbits\n"
        ".globl sum_words; .type sum_words, %function\n"
        "total .req x2\n"
        "sum_words: ldr total, =0x100000000\n"
        "1: ldr x3, [x0], #8; add total, total, x3; subs x1, x1, #1; b.ne 1b\n"
        "mov x0, total; ret\n"
        ".ltorg; .popsection");
long sum_words(const long *words, long count);

static long system_call(long number, long first)
{
    register long x8 __asm__("x8") = number;
    register long x0 __asm__("x0") = first;
    __asm__ volatile("svc #0" : "+r"(x0) : "r"(x8) : "memory", "cc");
    return x0;
}

static int fetch_add(int *counter, int step)
{
    int old, sum, failed;
    __asm__ volatile("1: ldaxr %w0, %3; add %w1, %w0, %w4; stlxr %w2, %w1, %3; cbnz %w2, 1b; dmb ish"
                     : "=&r"(old), "=&r"(sum), "=&r"(failed), "+Q"(*counter) : "Ir"(step) : "memory");
    return old;
}

static int exchange(int *place, int value)
{
    int old;
    __asm__ volatile(".arch_extension lse\n swpal %w2, %w0, %1" : "=r"(old), "+Q"(*place) : "r"(value));
    return old;
}

static int has_bit_40(long x)
{
    __asm__ goto("tbnz %0, #40, %l[set]" : : "r"(x) : : set);
    return 0;
set:
    return 1;
}

// The callers' values must survive, and so must the way back to them.
NOINLINE static long clobber_much(long x)
{
    __asm__ volatile("mov x19, #0; mov x30, #0; mov x16, #0; mov x0, #0; movi v8.2d, #0" ::: "x19", "x30", "r16", "w0", "d8");
    return x;
}

int main(void)
{
    const long words[] = {1, 2, 3};
    int counter = 5;
    long big;
    double kept = OPAQUE(double, 1.5);
    void *thread;
    CHECK_EQ(sum_words(words, 3), 0x100000006);
    CHECK_EQ(system_call(172, 0), getpid());
    CHECK_EQ(fetch_add(&counter, 3), 5);
    CHECK_EQ(fetch_add(&counter, OPAQUE(int, 100000)), 8);
    CHECK_EQ(exchange(&counter, 1), 100008);
    CHECK_EQ(has_bit_40(1L << 40) - has_bit_40(1), 1);
    __asm__("ldr %0, =0x123456789abcdef" : "=r"(big));
    CHECK_EQ(clobber_much(big) + big, 2 * 0x123456789abcdef);
    CHECK(kept == 1.5);
    __asm__("mrs %0, tpidr_el0" : "=r"(thread));
    CHECK(thread == __builtin_thread_pointer());
    return 0;
}
