#include "../twin.h"

#define EACH(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13)
#define LOAD(n) long whole##n = wholes[n] + depth; double real##n = reals[n] + depth;
#define VERIFY(n) CHECK(whole##n == wholes[n] + depth && real##n == reals[n] + depth);
#define VALUE(n) 100 * n,

static volatile long wholes[] = {EACH(VALUE)};
static volatile double reals[] = {EACH(VALUE)};

TWIN(int, is_aligned, (void *p)) { return (__UINTPTR_TYPE__)p % 16 == 0; }

/* The twins call each other with every callee-saved register in use, and with an odd number of stack arguments. */
TWIN(void, descend, (int depth, int a, int b, int c, int d, int e, int f, int g, int h))
{
    _Alignas(16) char local[16] = {0};
    CHECK(OTHER(is_aligned)(local));
    EACH(LOAD)
    if (depth > 0)
        OTHER(descend)(depth - 1, b, c, d, e, f, g, h, a);
    EACH(VERIFY)
}

TWIN(void, call_all, (void)) { OTHER(descend)(4, 1, 2, 3, 4, 5, 6, 7, 8); }
