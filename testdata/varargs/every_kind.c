// va_arg fetches scalars and records, from registers and then from the stack.
#include <stdarg.h>
#include "../check.h"

struct Small { char c[3]; };
struct Mixed { long l; double d; };
struct Floats { float f[3]; };
struct Big { long v[5]; };

static NOINLINE double total(const char *kinds, va_list list)
{
    double sum = 0;
    for (; *kinds; kinds++) {
        switch (*kinds) {
        case 'i': sum += va_arg(list, int); break;
        case 'q': sum += va_arg(list, long long); break;
        case 'd': sum += va_arg(list, double); break;
        case 'L': sum += va_arg(list, long double); break;
        case 'p': sum += *va_arg(list, int *); break;
        case 's': sum += va_arg(list, struct Small).c[2]; break;
        case 'f': sum += va_arg(list, struct Floats).f[2]; break;
        case 'b': sum += va_arg(list, struct Big).v[4]; break;
        case 'z': sum += __imag__ va_arg(list, double _Complex); break;
        case 'm': {
            struct Mixed m = va_arg(list, struct Mixed);
            sum += m.l + m.d;
        }
        }
    }
    return sum;
}

static NOINLINE double twice(const char *kinds, ...)
{
    va_list list, copy;
    va_start(list, kinds);
    va_copy(copy, list);
    double sum = total(kinds, list) + total(kinds, copy);
    va_end(copy);
    va_end(list);
    return sum;
}

int main(void)
{
    int seven = 7;
#define ALL (char)1, 2LL, 3.0f, 4.0L, &seven, (struct Small){{0, 0, 5}}, (struct Floats){{0, 0, 6}}, \
    (struct Big){{[4] = 8}}, 9.0i, (struct Mixed){10, 0.5}
    CHECK(twice("iqdLpsfbzm", ALL) == 111);
    CHECK(twice("iqdLpsfbzmiqdLpsfbzmiqdLpsfbzm", ALL, ALL, ALL) == 333);
    return 0;
}
