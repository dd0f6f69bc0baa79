// Its exit handler must not outlive it.
#include <stdlib.h>

static __thread int calls;

int from_program(void);

void unlisted(void) {}

int next(void)
{
    atexit(unlisted);
    return from_program() + ++calls;
}
