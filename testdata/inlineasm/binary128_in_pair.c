// A binary128 operand in general registers takes two of them.
// targets: riscv64
#include "../check.h"

int main(void)
{
    long double x = OPAQUE(long double, 1) / 3, y;
    __asm__("" : "=r"(y) : "0"(x + 1));
    __asm__("" : "+r"(y));
    CHECK(y == x + 1);
    return 0;
}
