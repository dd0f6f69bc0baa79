// Complex integers are divided by Smith's method, with every step truncated.
#include "../check.h"

#define QUOTIENT(type, a, b, re, im) do { \
        static _Complex type folded = (_Complex type)(a) / (_Complex type)(b); \
        _Complex type computed = OPAQUE(_Complex type, a) / OPAQUE(_Complex type, b); \
        CHECK_EQ(__real__ folded, re); \
        CHECK_EQ(__imag__ folded, im); \
        CHECK(computed == folded); \
    } while (0)

int main(void)
{
    QUOTIENT(int, 100 + 37i, 7 + 3i, 14, 5);
    QUOTIENT(int, 100 + 37i, 3 - 7i, -5, 14);
    QUOTIENT(int, 100 + 37i, -5 + 5i, -6, -13);
    QUOTIENT(unsigned, 100 + 37i, 7 + 3i, 14, 5);
    QUOTIENT(signed char, 100 + 37i, 7 + 30i, 1, -3);
    QUOTIENT(unsigned char, 200 + 37i, 7 + 3i, 28, 5);
    QUOTIENT(long long, 1000 + 37i, -9 + 2i, -111, -4);
    return 0;
}
