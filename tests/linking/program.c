// Uses library.c, and loads plugin.c if it is named.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include "../../testdata/check.h"

extern int shared_count;
extern __thread int shared_local;
int sum(void), absent(void) __attribute__((weak));
void *address_of_sum(void);

int from_program(void) { return 20000; }

#ifndef STATIC
int overridden(void) { return 0; }
enum { want = 21400 };
#else
enum { want = 21401 };
#endif

static void *in_thread(void *result)
{
    *(int *)result = sum();
    return 0;
}

int main(int argc, char **argv)
{
    pthread_t thread;
    int theirs;
    shared_count = 8;
    shared_local = 50;
    CHECK_EQ(sum(), want + 58);
    CHECK(!pthread_create(&thread, 0, in_thread, &theirs) && !pthread_join(thread, 0));
    CHECK_EQ(theirs, want + 38);
    CHECK(address_of_sum() == (void *)sum);
    CHECK(!absent);
#ifndef STATIC
    if (argc > 1) {
        void *plugin = dlopen(argv[1], RTLD_NOW);
        CHECK(plugin);
        int (*next)(void) = dlsym(plugin, "next");
        CHECK_EQ(next(), 20001);
        CHECK_EQ(next(), 20002);
        CHECK(!dlsym(plugin, "unlisted"));
        CHECK(dlvsym(plugin, "next", "PLUGIN_1") == next);
        CHECK(!dlclose(plugin));
    }
#endif
    return 0;
}
