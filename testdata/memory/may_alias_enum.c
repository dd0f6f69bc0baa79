// An enum can have the may_alias attribute.
#include <stdlib.h>
#include "../check.h"

enum __attribute__((may_alias)) bits { NONE };

static NOINLINE float cleared(float *f, enum bits *same)
{
    *f = 1;
    *same = NONE;
    return *f;
}

int main(void)
{
    void *p = malloc(sizeof(float));
    CHECK(cleared(p, OPAQUE(void *, p)) == 0);
    return 0;
}
