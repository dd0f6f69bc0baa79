// An asm goto reaches each label, with its outputs and all else that is live.
// targets: x86_64 i686
#include "../check.h"

NOINLINE static int classify(int n)
{
    int doubled;
    __asm__ goto("leal (%1,%1), %0; testl %1, %1; js %l[negative]; jz %l3" : "=&a"(doubled) : "c"(n) : "cc" : negative, zero);
    return doubled + n;
negative:
    return doubled - 100;
zero:
    return 1000;
}

NOINLINE static int count_odd(int n)
{
    int odd = 0, sum = 0;
    while (n > 0) {
        __asm__ goto("decl %0; btl $0, %0; jnc %l[even]" : "+r"(n) : : "ebx", "esi", "edi", "edx" : even);
        odd++;
    even:
        sum += n;
    }
    return 100 * odd + sum;
}

int main(void)
{
    CHECK_EQ(classify(5), 15);
    CHECK_EQ(classify(-5), -110);
    CHECK_EQ(classify(0), 1000);
    CHECK_EQ(count_odd(6), 315);
    return 0;
}
