// Operands reach and leave an asm statement, here one with no instructions.
#include "../check.h"

int main(void)
{
    int tied, both = 5, cell = 7;
    struct { unsigned field : 4; } bits;
    signed char narrow;
    __asm__("" : "=r"(tied) : "0"(OPAQUE(int, 3)));
    __asm__ volatile("" : "+r"(both), "+m"(cell) : "i"(4), "m"(tied) : "memory");
    __asm__("" : [out] "=r"(narrow) : "[out]"((signed char)-2));
    __asm__("" : "=r"(bits.field) : "0"(9));
    CHECK(tied == 3 && both == 5 && cell == 7 && narrow == -2 && bits.field == 9);
    __asm__ goto("" : : "r"(both) : : skipped);
    both++;
skipped:
    CHECK_EQ(both, 6);
    return 0;
}
