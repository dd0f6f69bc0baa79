// An enumerator that fits an int is one, whatever type its value was written with.
#include "../check.h"

typedef int number;
enum negative { BELOW = -1 };
enum through_typedef { FIVE = (number)5, SIX };
enum through_enum { ONE = (enum negative)1 };

int main(void)
{
    CHECK(FIVE - 6 < 0);
    CHECK(SIX - 7 < 0);
    CHECK(ONE - 2 < 0);
    CHECK_EQ(_Generic(FIVE, int: 1, unsigned: 0), 1);
    return 0;
}
