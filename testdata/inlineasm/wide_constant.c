// A constant that takes two registers reaches an asm operand whole.
#include "../check.h"

int main(void)
{
    long long value = 0x123456789abcdef0;
    __asm__("" : "+r"(value));
    CHECK_EQ(value, 0x123456789abcdef0);
    __asm__ volatile(".if %c0 != 5; .error \"another constant\"; .endif" : : "n"(5LL));
#ifdef __SIZEOF_INT128__
    __int128 wide = (__int128)3 << 64 | 4;
    __asm__("" : "+r"(wide));
    CHECK(wide >> 64 == 3 && (long)wide == 4);
#endif
    return 0;
}
