// Click a message below to go to its place.
#include <stdio.h>

struct account { const char *owner; long balance; };

void deposit(struct account *account, long amount)
{
    long fee = amount / 100;
    account->balance += amount;
}

void report(struct account *account)
{
    printf("%s has %d\n", account->owner, account->balance);
    if (account->balanse < 0)
        puts("overdrawn")
}
