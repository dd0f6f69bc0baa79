// The stack protector notices a write past an array, and nothing else.
// flags: -fstack-protector-strong
#include "../check.h"
#include <setjmp.h>
#include <stdarg.h>

static jmp_buf caught;

__attribute__((no_stack_protector)) void __stack_chk_fail(void) { longjmp(caught, 1); }
__attribute__((no_stack_protector)) void __stack_chk_fail_local(void) { longjmp(caught, 1); }

NOINLINE static void fill(void *start, int size)
{
    for (volatile char *p = start; size-- > 0;)
        *p++ = 'x';
}

NOINLINE static int small_array(int extra)
{
    volatile int scalar = 7;
    char array[8];
    fill(array, sizeof array + extra);
    CHECK_EQ(scalar, 7);
    return array[0];
}

struct wide { long double number; int array[9]; };

NOINLINE static struct wide member(int extra)
{
    struct wide w;
    fill(&w, sizeof w + extra);
    w.number = 2.5;
    return w;
}

static inline __attribute__((always_inline)) int inlined(int extra)
{
    char array[32];
    fill(array, sizeof array + extra);
    return array[31];
}

NOINLINE static int caller(int extra) { return inlined(extra); }

NOINLINE static int several_returns(int count, ...)
{
    int values[count];
    va_list list;
    va_start(list, count);
    for (int i = 0; i < count; i++)
        if ((values[i] = va_arg(list, int)) < 0)
            return i;
    va_end(list);
    return values[count - 1];
}

#define CHECK_CAUGHT(call) do { if (!setjmp(caught)) { call; CHECK(!"caught"); } } while (0)

int main(void)
{
    CHECK(!setjmp(caught));
    CHECK_EQ(small_array(OPAQUE(int, 0)), 'x');
    CHECK(member(OPAQUE(int, 0)).number == 2.5);
    CHECK_EQ(caller(OPAQUE(int, 0)), 'x');
    CHECK_EQ(several_returns(3, 4, 5, 6), 6);
    CHECK_EQ(several_returns(3, 4, -5, 6), 1);

    CHECK_CAUGHT(small_array(OPAQUE(int, 16)));
    CHECK_CAUGHT(member(OPAQUE(int, 16)));
    CHECK_CAUGHT(caller(OPAQUE(int, 16)));
    return 0;
}
