// targets: x86_64 aarch64 riscv64
// As in gcc, arithmetic on an unsigned bit-field wider than 64 bits wraps at its width.
#include "../check.h"

int main(void)
{
    volatile struct { unsigned __int128 a : 100, b : 65, c : 64; } s = {-1, -1, -1};
    CHECK(s.a + 1 == 0 && s.b + 1 == 0 && s.c + 1 == 0);
    CHECK_EQ(s.b << 1 >> 64, 1);
    CHECK(~s.a == 0 && s.a * s.a == 1 && s.b == -1);
    CHECK_EQ(((unsigned __int128)s.b + 1) >> 64, 2);
    return 0;
}
