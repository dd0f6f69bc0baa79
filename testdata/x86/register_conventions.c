// regparm and fastcall functions call and are called by gcc's.
// targets: i686
// companion: register_conventions.gcc.c
#include "register_conventions.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
