// Static initializers, clean-up handlers and the generic functions of <stdatomic.h>.
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include "../check.h"

static atomic_int cleaned;

static void clean(void *amount) { atomic_fetch_add(&cleaned, *(int *)amount); }

static void *work(void *unused)
{
    int amounts[] = {1, 10, 100};
    pthread_cleanup_push(clean, &amounts[0]);
    pthread_cleanup_pop(0);
    pthread_cleanup_push(clean, &amounts[1]);
    pthread_cleanup_pop(1);
    pthread_cleanup_push(clean, &amounts[2]);
    pthread_exit(unused);
    pthread_cleanup_pop(0);
}

int main(void)
{
    pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER, recursive = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
    CHECK(pthread_mutex_lock(&plain) == 0 && pthread_mutex_trylock(&plain) == EBUSY);
    CHECK(pthread_mutex_lock(&recursive) == 0 && pthread_mutex_trylock(&recursive) == 0);

    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, work, NULL) == 0 && pthread_join(thread, NULL) == 0);
    CHECK_EQ(atomic_load(&cleaned), 110);

    int expected = 0;
    CHECK(!atomic_compare_exchange_strong(&cleaned, &expected, 5) && expected == 110);
    atomic_store(&cleaned, atomic_exchange(&cleaned, 0) + 1);
    CHECK_EQ(cleaned, 111);
    atomic_flag flag = ATOMIC_FLAG_INIT;
    CHECK(!atomic_flag_test_and_set(&flag) && atomic_flag_test_and_set(&flag));
    return 0;
}
