/* Vectors as arguments and results: alone, in records, beyond the registers and unnamed. */
#include <stdarg.h>

#include "../twin.h"

typedef int Ints __attribute__((vector_size(16)));
typedef double Doubles __attribute__((vector_size(16)));
typedef struct { Ints v; } One;
typedef struct { Ints a; Doubles b; Ints c; } Three;
typedef union { Ints v; int lanes[4]; } Either;

TWIN(Ints, many, (int n, Ints a, Ints b, Ints c, Ints d, double x, Ints e, Ints f, Ints g, Ints h, int m, Ints i))
{
    return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + n * m + (int)x;
}

TWIN(Three, records, (One one, Three three, Either either))
{
    return (Three){three.c - one.v, three.b * 2, three.a + either.v + either.lanes[2]};
}

TWIN(One, unnamed, (int count, ...))
{
    One sum = {{0}};
    va_list list;
    va_start(list, count);
    while (count--) {
        sum.v *= va_arg(list, int);
        sum.v += va_arg(list, Ints);
    }
    va_end(list);
    return sum;
}

#define SAME(a, b) CHECK(a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3])

TWIN(void, call_other, (Ints v))
{
    Ints got = OTHER(many)(2, v, v + 1, v + 2, v + 3, 9.5, -v, v * v, ~v, v << 2, 3, v ^ 5);
    Ints want = OWN(many)(2, v, v + 1, v + 2, v + 3, 9.5, -v, v * v, ~v, v << 2, 3, v ^ 5);
    SAME(got, want);

    Three three = OTHER(records)((One){v}, (Three){v + 1, {1.5, -4}, v * 3}, (Either){-v});
    SAME(three.a, (v * 2));
    SAME(three.c, (v - v + 1 - v[2]));
    CHECK(three.b[0] == 3 && three.b[1] == -8);

    One sum = OTHER(unnamed)(10, 1, v, 2, v, 1, v, 1, v, 1, v, 1, v, 1, v, 1, v, 1, v, 3, -v);
    SAME(sum.v, (v * 29));
}
