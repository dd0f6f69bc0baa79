// A narrow unsigned bit-field becomes an int through whatever only passes its value on.
#include "../check.h"

static struct { unsigned bits : 3; } s;

int main(void)
{
    CHECK(({ s.bits; }) - 1 < 0);
    CHECK(((void)0, s.bits) - 1 < 0);
    CHECK((s.bits = 0) - 1 < 0);
    CHECK(({ (unsigned)s.bits; }) - 1 > 0);
    return 0;
}
