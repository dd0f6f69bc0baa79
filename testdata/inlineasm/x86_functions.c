// Functions in assembly: at file scope, and naked.
// targets: x86_64 i686
#include "../check.h"

#ifdef __i386__
#define ARGUMENT "4(%esp)"
#else
#define ARGUMENT "%edi"
#endif

int triple(int);
__asm__(".text\n.type triple, @function\ntriple: .cfi_startproc\nimull $3, " ARGUMENT ", %eax\nret\n.cfi_endproc");

__attribute__((naked)) static int negate(int x) { __asm__("movl " ARGUMENT ", %eax; negl %eax; ret"); }

int main(void)
{
    CHECK_EQ(triple(negate(4)), -12);
    return 0;
}
