// A const variable makes no null pointer constant, even where a static initializer may read it.
#include "../check.h"

#define IS_CONSTANT(x) _Generic(1 ? (void *)((long)(x) * 0) : (int *)0, int *: 1, void *: 0)

static const int variable = 1;
enum { enumerator = 1 };
static int answers[] = {IS_CONSTANT(variable), IS_CONSTANT(enumerator)};

int main(void)
{
    CHECK_EQ(answers[0], 0);
    CHECK_EQ(answers[1], 1);
    return 0;
}
