// The __atomic and __sync builtins return the old or the new value at every width.
#include "../check.h"

#define SUITE(type) \
    do { \
        type x = 0, expected = 1, other = 9, old; \
        __atomic_store_n(&x, -3, __ATOMIC_RELEASE); \
        CHECK(__atomic_load_n(&x, __ATOMIC_ACQUIRE) == (type)-3); \
        CHECK(__atomic_fetch_add(&x, 5, __ATOMIC_RELAXED) == (type)-3); \
        CHECK(__atomic_sub_fetch(&x, 3, __ATOMIC_SEQ_CST) == (type)-1); \
        CHECK(__atomic_and_fetch(&x, 12, OPAQUE(int, __ATOMIC_SEQ_CST)) == 12); \
        CHECK(__atomic_nand_fetch(&x, 6, __ATOMIC_ACQ_REL) == (type)~4); \
        CHECK(!__atomic_compare_exchange_n(&x, &expected, 7, 0, __ATOMIC_SEQ_CST, __ATOMIC_RELAXED)); \
        CHECK(expected == (type)~4); \
        CHECK(__atomic_compare_exchange(&x, &expected, &other, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)); \
        CHECK(__atomic_exchange_n(&x, 1, __ATOMIC_SEQ_CST) == 9); \
        __atomic_exchange(&x, &other, &old, __ATOMIC_SEQ_CST); \
        CHECK(old == 1 && x == 9); \
        CHECK(__sync_fetch_and_or(&x, 2) == 9 && __sync_xor_and_fetch(&x, 1) == 10); \
        CHECK(__sync_val_compare_and_swap(&x, 10, -2) == 10); \
        CHECK(__sync_bool_compare_and_swap(&x, -2, 4) && !__sync_bool_compare_and_swap(&x, 5, 6)); \
        CHECK(__sync_lock_test_and_set(&x, 1) == 4); \
        __sync_lock_release(&x); \
        CHECK(x == 0); \
    } while (0)

int main(void)
{
    SUITE(signed char);
    SUITE(unsigned short);
    SUITE(int);
    SUITE(unsigned long long);
    char flag = 0;
    CHECK(!__atomic_test_and_set(&flag, __ATOMIC_ACQUIRE) && __atomic_test_and_set(&flag, __ATOMIC_ACQUIRE));
    __atomic_clear(&flag, __ATOMIC_RELEASE);
    __atomic_thread_fence(__ATOMIC_SEQ_CST);
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    __sync_synchronize();
    CHECK(!flag && __atomic_always_lock_free(sizeof(int), 0));
    return 0;
}
