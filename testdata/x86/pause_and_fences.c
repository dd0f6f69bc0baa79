// targets: x86_64 i686
// asm: (?s)\bpause\b.*\blfence\b.*\bsfence\b.*\bmfence\b
// gcc's builtins for the instructions without operands need no header, and keep their order.
#include "../check.h"

int main(void)
{
    int rounds = 0;
    while (rounds < OPAQUE(int, 3)) {
        __builtin_ia32_pause();
        __builtin_ia32_lfence();
        __builtin_ia32_sfence();
        __builtin_ia32_mfence();
        rounds++;
    }
    CHECK_EQ(rounds, 3);
    return 0;
}
