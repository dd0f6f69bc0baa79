// The program's own memcpy also serves the copies that the compiler makes into calls,
// although all calls in the source pass the same size.
#include "../check.h"

static volatile int steps;

#define STEP4 steps++, steps++, steps++, steps++

static void *memcpy(void *to, const void *from, __SIZE_TYPE__ size)
{
    for (__SIZE_TYPE__ i = 0; i < size; i++) {
        ((volatile char *)to)[i] = ((const char *)from)[i];
        STEP4, STEP4, STEP4, STEP4, STEP4, STEP4; // too large to inline
    }
    return to;
}

struct large { char bytes[4000]; } first, second;

static NOINLINE void assign(struct large *to, const struct large *from) { *to = *from; }

int main(void)
{
    memcpy(first.bytes, second.bytes, 300);
    memcpy(second.bytes, first.bytes, 300);
    first.bytes[3999] = 1;
    assign(&second, &first);
    CHECK_EQ(second.bytes[3999], 1);
    return 0;
}
