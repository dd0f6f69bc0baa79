// A function that has the name of a library function, but other types, is the program's own.
// companion: library_names.gcc.c
#include "../check.h"

long calls;

void log(const char *message);
int round(int player);
void fmax(void);

int main(void)
{
    calls = 10;
    log("start");
    CHECK_EQ(calls, 11);
    round(1);
    fmax();
    CHECK_EQ(calls, 13);
    return 0;
}
