// Variadic calls, and va_list itself, work to and from gcc's code.
// companion: variadic.gcc.c
#include "variadic.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
