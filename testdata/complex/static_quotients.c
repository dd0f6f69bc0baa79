// The steps of a constant quotient neither overflow nor underflow.
#include "../check.h"

static _Complex double large = (1e200 + 1e200i) / (1e200 + 1e200i);
static _Complex double small = (3e-200 + 0.0i) / (3e-200 + 0.0i);
static _Complex float narrow = 0x1p100f / (0x1p100f + 0x1p100fi);

int main(void)
{
    CHECK(large == 1 && small == 1);
    CHECK(narrow == 0.5f - 0.5fi);
    return 0;
}
