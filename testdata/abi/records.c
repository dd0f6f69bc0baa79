// Structures and unions of every class travel to and from gcc's code.
// companion: records.gcc.c
#include "records.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
