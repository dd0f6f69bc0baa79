// &&, || and ?: evaluate only what they must, as conditions and as values.
#include "../check.h"

static int trace;

static NOINLINE int step(int id, int value) { trace = trace * 10 + id; return value; }
#define TRACED(want) (CHECK_EQ(trace, want), trace = 0)

int main(void)
{
    CHECK_EQ(step(1, 5) && step(2, 0) && step(3, 1), 0);
    TRACED(12);
    CHECK_EQ(step(1, 0) && step(2, 1) || !step(3, 0) && step(4, 7) || step(5, 1), 1);
    TRACED(134);
    if (step(1, 0) ? step(2, 1) : (step(3, 1), step(4, 0)))
        step(5, 0);
    TRACED(134);
    CHECK_EQ(step(1, 6) ?: step(2, 7), 6);
    CHECK_EQ(step(3, 0) ?: step(4, 7), 7);
    TRACED(134);
    CHECK_EQ(step(1, 0) ? 1 : step(2, 0) ? 2 : step(3, 1) ? 3 : 4, 3);
    TRACED(123);
    CHECK_EQ(0 && step(1, 1), 0);
    CHECK_EQ(step(2, 0) || 1, 1);
    step(3, 1) ? (void)step(4, 0) : (void)0;
    TRACED(234);
    CHECK(OPAQUE(double, 0.5) && OPAQUE(long long, 1LL << 40) && !OPAQUE(float, -0.0f));
    return 0;
}
