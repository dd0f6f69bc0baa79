// Every way out of a scope frees its variable-length arrays. A leak would overflow the stack.
#include "../check.h"

enum { ROUNDS = 2000 };

static NOINLINE void touch(char *p, int n) { *(volatile char *)p = p[n - 1] = 1; }

int main(void)
{
    int n = OPAQUE(int, 100000), count = 0;
    for (int i = 0; i < 3 * ROUNDS; i++) {
        char a[n];
        touch(a, n);
        if (i % 3 == 0)
            continue;
        for (;;) {
            char b[n];
            touch(b, n);
            if (i % 3 == 1)
                break;
            goto next;
        }
    next:
        count++;
    }
    CHECK_EQ(count, 2 * ROUNDS);

again:;
    char c[n];
    touch(c, n);
    if (--count > 0)
        goto again;
    CHECK_EQ(count, 0);
    return 0;
}
