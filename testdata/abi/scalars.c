// Scalars of every type travel to and from gcc's code, in registers and on the stack.
// companion: scalars.gcc.c
#include "scalars.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
