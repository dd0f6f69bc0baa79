// Click a message below to go to its place.
#include <stdio.h>

struct account { const char *owner; long balance; };

void report(struct account *account)
{
    int unused;
    printf("%s has %d\n", account->owner, account->balance);
    if (account->balanse < 0)
        puts("overdrawn")
}
