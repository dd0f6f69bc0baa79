// An "i" operand may become a constant by inlining.
// targets: x86_64 i686
// levels: O1 O2 Os
#include "../check.h"

static inline __attribute__((always_inline)) unsigned rotate(unsigned x, int by)
{
    __asm__("roll %1, %0; jmp skip%=; ud2; skip%=:" : "+r"(x) : "i"(by + 1));
    return x;
}

int main(void)
{
    CHECK_EQ(rotate(rotate(OPAQUE(unsigned, 0x80000001), 0), 3), 0x30);
    return 0;
}
