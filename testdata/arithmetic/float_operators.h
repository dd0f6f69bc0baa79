#include "../twin.h"

typedef long double extended;
enum { RESULTS = 12 };

/* A comparison is used as a value, a branch and a negated branch, which differ when an operand is NaN. */
#define RELATION(op)            \
    mask = mask * 8 + (a op b); \
    if (a op b)                 \
        mask += 2;              \
    if (!(a op b))              \
        *(volatile int *)&mask += 4;

#define OPERATORS(T)                                                                \
    TWIN(int, operate_##T, (T a, T b, T *out))                                      \
    {                                                                               \
        *out++ = a + b;                                                             \
        *out++ = a - b;                                                             \
        *out++ = a * b;                                                             \
        *out++ = a / b;                                                             \
        *out++ = -a;                                                                \
        *out++ = a + 0;                                                             \
        *out++ = 0 - a;                                                             \
        *out++ = a * 0;                                                             \
        *out++ = a / 3;                                                             \
        *out++ = a + b - a;                                                         \
        *out++ = a < b ? a : b;                                                     \
        *out++ = a >= b ? a : b;                                                    \
        volatile int mask = !a + 2 * (a != a);                                      \
        RELATION(<) RELATION(<=) RELATION(>) RELATION(>=) RELATION(==) RELATION(!=) \
        return mask;                                                                \
    }

OPERATORS(float)
OPERATORS(double)
OPERATORS(extended)
