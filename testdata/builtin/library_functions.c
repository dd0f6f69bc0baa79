// A function of the C library can be called as a builtin, without a declaration.
#include "../check.h"

static int scan(const char *text, const char *format, ...)
{
    __builtin_va_list list;
    __builtin_va_start(list, format);
    int count = __builtin_vsscanf(text, format, list);
    __builtin_va_end(list);
    return count;
}

int main(void)
{
    int n = 0;
    CHECK(scan("42", "%d", &n) == 1 && n == 42);
    CHECK(__builtin_roundeven(OPAQUE(double, 2.5)) == 2 && __builtin_roundevenf(OPAQUE(float, 3.5f)) == 4);
    CHECK(__builtin_cacos(OPAQUE(double, 1)) == 0);
    CHECK(!__builtin_isascii(OPAQUE(int, 200)) && __builtin_toascii(OPAQUE(int, 200)) == 72);
    return 0;
}
