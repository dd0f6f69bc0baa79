// Each thread starts with its own copy of a thread-local variable.
#include <pthread.h>
#include "../check.h"

_Thread_local int counter = 5;
static __thread struct { char c; long values[3]; } zeroed;

static void *work(void *result)
{
    static __thread int calls;
    zeroed.values[2] += ++counter + ++calls;
    *(long *)result = zeroed.values[2];
    return 0;
}

int main(void)
{
    long mine, theirs;
    pthread_t thread;
    counter = 100;
    work(&mine);
    CHECK_EQ(pthread_create(&thread, 0, work, &theirs), 0);
    CHECK_EQ(pthread_join(thread, 0), 0);
    CHECK_EQ(mine, 102);
    CHECK_EQ(theirs, 7);
    return 0;
}
