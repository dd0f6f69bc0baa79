// Members of packed structs are read and written at any alignment.
#include "../check.h"

struct Inner { short s; long long x[2]; };
struct __attribute__((packed)) Packed { char c; int i; double d; struct Inner inner; void *p; };

static NOINLINE void bump(struct Packed *p)
{
    p->i++;
    p->d *= 2;
    p->inner.x[1] -= p->inner.s;
    p->p = p;
}

int main(void)
{
    struct Packed p = {1, 2, 3.5, {4, {5, 6}}, 0};
    bump(&p);
    struct Inner copy = p.inner;
    CHECK(p.c == 1 && p.i == 3 && p.d == 7 && copy.x[0] == 5 && copy.x[1] == 2 && p.p == &p);
    return 0;
}
