// Cases and ranges are compared in the promoted type of the controlling expression.
#include "../check.h"

static NOINLINE int of_unsigned(unsigned x)
{
    switch (x) {
    case 0: return 1;
    case 0x7ffffff0 ... 0x80000010: return 2;
    case 0xfffffffe ... 0xffffffff: return 3;
    }
    return 0;
}

static NOINLINE int of_wide(unsigned long long x)
{
    switch (x) {
    default: return 0;
    case 1 ... 0x100000000: return 1;
    case 0x7fffffffffffffff ... 0x8000000000000000: return 2;
    }
}

static NOINLINE int of_char(signed char c)
{
    int n = 0;
    switch (c) {
    case -128 ... -1: n += 1;
    case 'a' ... 'z': n += 10; break;
    case 0: switch (n) { case 0: n = 5; break; } n++;
    }
    return n;
}

int main(void)
{
    CHECK(of_unsigned(0) == 1 && of_unsigned(0x7fffffff) == 2 && of_unsigned(0x80000000) == 2);
    CHECK(of_unsigned(0x80000011) == 0 && of_unsigned(-1) == 3);
    CHECK(of_wide(0) == 0 && of_wide(0x100000000) == 1 && of_wide(0x100000001) == 0);
    CHECK(of_wide(1ULL << 63) == 2 && of_wide(-1) == 0);
    CHECK(of_char(-5) == 11 && of_char('q') == 10 && of_char(0) == 6 && of_char('A') == 0);
    return 0;
}
