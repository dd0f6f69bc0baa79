// The output is that of the C file that was open last.
// Download > Executable links all of them.
#include <stdio.h>
#include "primes.h"

int main(void)
{
    for (unsigned n = 0; n < LIMIT; n++)
        if (is_prime(n))
            printf("%u\n", n);
    return 0;
}
