// Callee-saved registers and the stack's alignment hold across calls to and from gcc's code.
// companion: preserved_state.gcc.c
#include "preserved_state.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
