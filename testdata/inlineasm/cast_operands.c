// An operand that must be an lvalue may have a cast that changes no bit.
#include "../check.h"

typedef unsigned word;

int main(void)
{
    unsigned same;
    int other_sign;
    char text[2], *pointer;
    __asm__("" : "=r"((word)(same)) : "0"(7u));
    __asm__("" : "=r"((word)other_sign) : "0"(8u));
    __asm__("" : "=r"((unsigned long)pointer) : "0"(text));
    __asm__ volatile("" : : "m"((word)same));
    CHECK_EQ(same, 7);
    CHECK_EQ(other_sign, 8);
    CHECK(pointer == text);
    return 0;
}
