// Conversions between integers, floats and pointers happen at run time as they do when folded.
#include "../check.h"

#define SAME(to, from, value) CHECK((to)OPAQUE(from, value) == (to)(from)(value))
#define TO_INTEGERS(from, value) \
    SAME(_Bool, from, value); SAME(signed char, from, value); SAME(unsigned char, from, value); \
    SAME(short, from, value); SAME(unsigned short, from, value); SAME(int, from, value); \
    SAME(unsigned, from, value); SAME(long long, from, value); SAME(unsigned long long, from, value)
#define TO_ALL(from, value) \
    TO_INTEGERS(from, value); SAME(float, from, value); SAME(double, from, value); SAME(long double, from, value)

int main(void)
{
    TO_ALL(signed char, -100);
    TO_ALL(unsigned char, 200);
    TO_ALL(short, -256);
    TO_ALL(unsigned short, 0x8180);
    TO_ALL(int, -65536);
    TO_ALL(unsigned, 0x80008080);
    TO_ALL(long long, -0x100000000);
    TO_ALL(unsigned long long, 0x8000008000000000);
    TO_ALL(float, 100.75);
    TO_ALL(double, 0.25);
    TO_ALL(long double, 127.5);
    SAME(unsigned, double, 4e9);
    SAME(unsigned long long, float, 1e19);
    SAME(unsigned long long, long double, 1.5e19);
    SAME(signed char, double, -100.9);
    CHECK_EQ((long)(char *)OPAQUE(int, -1), -1);
    CHECK_EQ((_Bool)OPAQUE(char *, (char *)256), 1);
    return 0;
}
