// Hints yield their argument, and the __builtin_ forms of library functions behave like them.
#include "../check.h"

static NOINLINE void *caller(void) { return __builtin_return_address(0); }

int main(void)
{
    int n = 0;
    char a[8], b[8];
    CHECK_EQ(__builtin_expect(OPAQUE(long, 5), 0), 5);
    if (__builtin_expect(n == 0 && ++n, 0))
        n += 10;
    CHECK_EQ(n, 11);
    CHECK(__builtin_constant_p(3 * 4) && !__builtin_constant_p(n++) && n == 11);
    CHECK(__builtin_assume_aligned(a, 1) == a);
    __builtin_prefetch(a + n++ % 2);
    if (n != 12)
        __builtin_unreachable();
    CHECK(caller() != 0 && __builtin_frame_address(0) != 0);

    CHECK(__builtin_memset(a, 'x' + 256, sizeof a) == a);
    CHECK(__builtin_memcpy(b, a, sizeof b) == b);
    __builtin_memcpy(b + 1, "yz", OPAQUE(int, 3));
    CHECK(__builtin_strlen(b) == 3 && __builtin_strcmp(b, "xyz") == 0 && b[7] == 'x');
    CHECK(__builtin_abs(OPAQUE(int, -4)) == 4 && __builtin_llabs(OPAQUE(long long, -5)) == 5);
    CHECK(__builtin_sqrt(OPAQUE(double, 6.25)) == 2.5 && __builtin_isnan(__builtin_sqrtf(OPAQUE(float, -1))));
    return 0;
}
