// Division rounds toward zero, and a remainder has the sign of the dividend.
#include "../check.h"

int main(void)
{
    CHECK_EQ(OPAQUE(int, -7) / 2, -3);
    CHECK_EQ(OPAQUE(int, -7) % 2, -1);
    CHECK_EQ(7 / OPAQUE(int, -2), -3);
    CHECK_EQ(7 % OPAQUE(int, -2), 1);
    CHECK_EQ(OPAQUE(unsigned, -7) / 2, 2147483644);
    CHECK_EQ(OPAQUE(long long, -7000000000) / 3, -2333333333);
    CHECK_EQ(OPAQUE(long long, -7000000000) % OPAQUE(long long, 3), -1);
    return 0;
}
