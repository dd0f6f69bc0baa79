// GNU C has complex integers too.
#include "../check.h"

static NOINLINE _Complex char narrowed(_Complex int z) { return z; }

int main(void)
{
    _Complex int a = OPAQUE(int, 11) + 2i, b = 3 - 4i;
    CHECK(a * b == 41 - 38i);
    CHECK(a * 2i / OPAQUE(_Complex int, 2i) == a);
    CHECK(narrowed(a + 256) == a);
    CHECK(__imag__(_Complex double)b == -4.0);
    return 0;
}
