// As in gcc, arithmetic on a bit-field wider than int wraps at the field's width.
#include "../check.h"

struct { unsigned long long a : 40, b : 36, small : 8; } s = {1ull << 39, 1ull << 35, 1};

int main(void)
{
    CHECK_EQ(s.a + s.a, 0);
    CHECK_EQ(s.b + s.b, 0);
    CHECK_EQ(s.a + s.b * 1, (1ull << 39) + (1ull << 35));
    CHECK_EQ(s.a << 1, 0);
    CHECK_EQ(~s.a, (1ull << 39) - 1);
    CHECK_EQ(s.a * 2ull, 1ull << 40);
    CHECK_EQ((unsigned long long)s.a << 1, 1ull << 40);
    CHECK(s.small - 2 < 0);
    return 0;
}
