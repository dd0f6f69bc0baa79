// What libraries write in assembly on RISC-V.
// targets: riscv64
#include <unistd.h>
#include "../check.h"

__asm__(".pushsection .text.sum, \"ax\", @progbits\n"
        ".globl sum_words; .type sum_words, @function\n"
        "sum_words: li a2, 0x100000000\n"
        "1: ld a3, (a0); add a2, a2, a3; addi a0, a0, 8; addi a1, a1, -1; bgtz a1, 1b\n"
        "mv a0, a2; ret\n"
        ".popsection");
long sum_words(const long *words, long count);

static long system_call(long number, long first)
{
    register long a7 __asm__("a7") = number;
    register long a0 __asm__("x10") = first;
    __asm__ volatile("ecall" : "+r"(a0) : "r"(a7) : "memory");
    return a0;
}

static int fetch_add(int *counter, int step)
{
    int old, failed;
    __asm__ volatile("1: lr.w.aq %0, %2; addw %1, %0, %3; sc.w.rl %1, %1, %2; bnez %1, 1b; fence rw, rw"
                     : "=&r"(old), "=&r"(failed), "+A"(*counter) : "rI"(step) : "memory");
    return old;
}

static int is_negative(long x)
{
    __asm__ goto("bltz %0, %l[yes]" : : "r"(x) : : yes);
    return 0;
yes:
    return 1;
}

// The callers' values must survive, and so must the way back to them.
NOINLINE static long clobber_much(long x)
{
    __asm__ volatile("li s1, 0; li ra, 0; li t1, 0; li a0, 0; fmv.d.x fs0, zero" ::: "s1", "ra", "t1", "x10", "fs0");
    return x;
}

int main(void)
{
    const long words[] = {1, 2, 3};
    int counter = 5;
    long n, size;
    double kept = OPAQUE(double, 1.5);
    CHECK_EQ(sum_words(words, 3), 0x100000006);
    CHECK_EQ(system_call(172, 0), getpid());
    CHECK_EQ(fetch_add(&counter, 3), 5);
    CHECK_EQ(fetch_add(&counter, OPAQUE(int, 100000)), 8);
    CHECK_EQ(is_negative(-1) - is_negative(1), 1);
    __asm__ volatile("fsrmi 2; frrm %0; csrw frm, zero" : "=r"(n));
    CHECK_EQ(clobber_much(n) + n, 4);
    CHECK(kept == 1.5);
    __asm__(".insn r OP, 0, 1, %0, %1, %1" : "=r"(n) : "r"(7L)); // mul
    CHECK_EQ(n, 49);
    __asm__(".option push; .option norvc; auipc %1, 0; nop; auipc %0, 0; .option pop" : "=r"(n), "=r"(size));
    CHECK_EQ(n - size, 8);
    return 0;
}
