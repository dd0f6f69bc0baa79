// __builtin_setjmp needs only five words, and sees the stores made before the jump.
#include "../check.h"

static struct { void *buffer[5]; long fence[8]; } outer, inner;

static NOINLINE void jump(void **buffer) { __builtin_longjmp(buffer, 1); }

int main(void)
{
    int stage = 0;
    if (__builtin_setjmp(outer.buffer)) {
        CHECK_EQ(stage, 2);
        for (int i = 0; i < 8; i++)
            CHECK_EQ(outer.fence[i] | inner.fence[i], 0);
        return 0;
    }
    if (__builtin_setjmp(inner.buffer)) {
        CHECK_EQ(stage++, 1);
        jump(outer.buffer);
    }
    stage++;
    jump(inner.buffer);
    return 1;
}
