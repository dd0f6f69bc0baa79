// As in gcc, a constant expression may test and compare the addresses of static objects.
#include "../check.h"

static int pair[2];

_Static_assert(&pair[1] > &pair[0], "elements are in order");
_Static_assert(&pair[0] != 0, "an object has an address");
enum { EXPLAINED = 1 && "a reason", DENIED = !"a reason" };

int main(void)
{
    CHECK_EQ(EXPLAINED, 1);
    CHECK_EQ(DENIED, 0);
    return 0;
}
