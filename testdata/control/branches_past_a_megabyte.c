// Beyond 1 MB, AArch64's conditional branches and even RISC-V's plain jumps do not reach.
// gcc 12 cannot build this for RISC-V.
// targets: aarch64 riscv64
// levels: O1
#include "../check.h"

static long long total;

NOINLINE void add(int a, int b, int c, int d) { total += a + b + c + d; }

#define X4(s) s s s s
#define X32(s) X4(X4(s s))

int main(void)
{
    /* Each call takes more than 32 bytes, as its constants take two instructions each. */
    for (int round = 0; round < OPAQUE(int, 4); round++)
        if (round % 2) {
            X32(X32(X32(add(0x1234567, 0x2345678, 0x3456789, 0x456789a);)))
        }
    CHECK_EQ(total, 2ll * 32768 * (0x1234567 + 0x2345678 + 0x3456789 + 0x456789a));
    return 0;
}
