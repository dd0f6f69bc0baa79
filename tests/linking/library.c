// A library with data, thread-local variables, a constructor, and calls back into the program.
#include <stdlib.h>

int shared_count = 7;
__thread int shared_local = 30;
static __thread int hidden_local = 400;
static int started;

int from_program(void);

__attribute__((constructor)) static void start(void) { started = 1; }

static void leave(void) {}

int overridden(void) { return 1; }

int sum(void)
{
    atexit(leave);
    return shared_count + shared_local + hidden_local++ + 1000 * started + overridden() + from_program();
}

void *address_of_sum(void) { return (void *)sum; }
