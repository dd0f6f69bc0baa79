// Records whose class turns on empty members, bit-fields or alignment travel as they do with gcc.
// companion: corners.gcc.c
#include "corners.h"

int main(void)
{
    ccc_call_all();
    gcc_call_all();
    return 0;
}
