// Vectors travel between ccc's functions and gcc's.
// companion: calls.gcc.c
#include "calls.h"

int main(void)
{
    OWN(call_other)((Ints){1, 20, 300, 4000});
    OTHER(call_other)((Ints){7, 60, 500, 4000});
    return 0;
}
