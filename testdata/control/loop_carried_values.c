// Values that trade places on a back edge, or are read after their successor is made, keep their identity.
#include "../check.h"

NOINLINE static int swap(int a, int b, int turns)
{
    while (turns--) {
        int t = a;
        a = b;
        b = t;
    }
    return a * 10 + b;
}

NOINLINE static double rotate(double a, double b, double c, long long x, long long y, int turns)
{
    for (int i = 0; i < turns; i++) {
        double t = a;
        a = b, b = c, c = t;
        long long u = x;
        x = y, y = u;
    }
    return a * 100 + b * 10 + c + (x - y) / 1000000;
}

NOINLINE static int previous(int limit)
{
    int now = 1, before;
    do {
        before = now;
        now *= 3;
    } while (now < limit);
    return before;
}

NOINLINE static long long fibonacci(int n)
{
    long long a = 0, b = 1;
    for (; n > 0; n--) {
        long long sum = a + b;
        a = b;
        b = sum;
    }
    return a;
}

NOINLINE static int wrapping_counter(unsigned char from, unsigned char to)
{
    int steps = 0;
    for (unsigned char i = from; i != to; i += 3)
        steps++;
    return steps;
}

int main(void)
{
    CHECK_EQ(swap(1, 2, OPAQUE(int, 0)), 12);
    CHECK_EQ(swap(1, 2, OPAQUE(int, 3)), 21);
    CHECK(rotate(1, 2, 3, 9000000000, 0, OPAQUE(int, 4)) == 9231);
    CHECK(rotate(1, 2, 3, 0, 9000000000, OPAQUE(int, 5)) == 9312);
    CHECK_EQ(previous(OPAQUE(int, 100)), 81);
    CHECK_EQ(previous(OPAQUE(int, 0)), 1);
    CHECK_EQ(fibonacci(OPAQUE(int, 80)), 23416728348467685);
    CHECK_EQ(wrapping_counter(OPAQUE(int, 250), 0), 2);
    CHECK_EQ(wrapping_counter(OPAQUE(int, 0), 2), 86);
    return 0;
}
