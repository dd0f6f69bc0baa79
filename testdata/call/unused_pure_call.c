// A record is copied to the stack only where the frame has room for it, even if the
// result of the call turns out to be unused once a wide integer is split in halves.
#include "../check.h"

#ifdef __SIZEOF_INT128__
typedef unsigned __int128 Wide;
#else
typedef unsigned long long Wide;
#endif

struct Table { long entries[12]; } table = {{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}};

NOINLINE __attribute__((pure)) unsigned long last(struct Table t) { return t.entries[11]; }

NOINLINE unsigned long low_half(Wide x)
{
    return (unsigned long)(((Wide)last(table) << 8 * sizeof(long)) ^ x * x);
}

int main(void)
{
    CHECK_EQ(low_half(OPAQUE(int, 5)), 25);
    return 0;
}
