// flags: -std=gnu89
// An old-style definition receives promoted arguments and narrows them itself.
#include "../check.h"

static NOINLINE double mix(c, f, s)
unsigned char c;
float f;
short s;
{
    return c + f + s;
}

int main(void)
{
    CHECK(mix(0x101, 0.5, 0x1fffe) == -0.5);
    return 0;
}
