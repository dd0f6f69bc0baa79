// __builtin_frame_address follows the frame pointers of callers. On RISC-V, gcc 12 reads the wrong word.
#include "../check.h"

static void *frames[2], *returns[2];

static NOINLINE void inner(void)
{
    CHECK(__builtin_frame_address(1) == frames[0]);
    CHECK(__builtin_frame_address(2) == frames[1]);
#if defined __x86_64__ || defined __i386__
    CHECK(__builtin_return_address(1) == returns[0]);
    CHECK(__builtin_return_address(2) == returns[1]);
#else
    CHECK(__builtin_return_address(1) == 0);
#endif
}

#define LEVEL(name, n, next) \
    static NOINLINE void name(void) \
    { \
        frames[n] = __builtin_frame_address(0), returns[n] = __builtin_return_address(0); \
        next(); \
        frames[n] = 0; \
    }
LEVEL(middle, 0, inner)
LEVEL(outer, 1, middle)

int main(void)
{
    outer();
    return 0;
}
