// provides: __atomic_*
//
// Atomic operations on objects that no instruction can update, under a lock, and the
// sized forms that gcc calls where ccc needs no help. The lock is visible to other
// modules, so that all share one. Every operation is sequentially consistent.

typedef __SIZE_TYPE__ size_t;

#define NAMED(name) __asm__("__atomic_" #name)

__attribute__((visibility("default"))) int __ccc_atomic_lock;

static void lock(void)
{
    while (__atomic_exchange_n(&__ccc_atomic_lock, 1, __ATOMIC_SEQ_CST))
        while (__atomic_load_n(&__ccc_atomic_lock, __ATOMIC_RELAXED))
            ;
}

static void unlock(void) { __atomic_store_n(&__ccc_atomic_lock, 0, __ATOMIC_SEQ_CST); }

void exchange(size_t, char *, const char *, char *, int) NAMED(exchange);
void load(size_t, char *, char *, int) NAMED(load);
void store(size_t, char *, const char *, int) NAMED(store);
_Bool compare_exchange(size_t, char *, char *, const char *, int, int) NAMED(compare_exchange);
_Bool is_lock_free(size_t, void *) NAMED(is_lock_free);

void exchange(size_t size, char *object, const char *desired, char *old, int order)
{
    lock();
    for (size_t i = 0; i < size; i++) {
        char byte = object[i];
        if (desired)
            object[i] = desired[i];
        if (old)
            old[i] = byte;
    }
    unlock();
}

void load(size_t size, char *object, char *value, int order) { exchange(size, object, 0, value, order); }

void store(size_t size, char *object, const char *value, int order) { exchange(size, object, value, 0, order); }

_Bool compare_exchange(size_t size, char *object, char *expected, const char *desired, int success, int failure)
{
    lock();
    size_t same = 0;
    while (same < size && object[same] == expected[same])
        same++;
    for (size_t i = 0; i < size; i++)
        *(same == size ? object + i : expected + i) = same == size ? desired[i] : object[i];
    unlock();
    return same == size;
}

_Bool is_lock_free(size_t size, void *object) { return size <= 8 && !((size | (size_t)object) & (size - 1)); }

// SIZED defines the functions for one type, on top of SWAP(p, expected, desired).
#define UPDATE(type, size, name, value)                           \
    type name##size(type *, type, int) NAMED(name##_##size);      \
    type name##size(type *p, type x, int order)                   \
    {                                                             \
        type old = 0;                                             \
        while (!swap##size(p, &old, value, order, order))         \
            ;                                                     \
        return old;                                               \
    }

#define SIZED(type, size)                                                                     \
    _Bool swap##size(type *, type *, type, int, int) NAMED(compare_exchange_##size);          \
    _Bool swap##size(type *p, type *expected, type x, int success, int failure) { return SWAP(p, expected, x); } \
    UPDATE(type, size, exchange, x)                                                           \
    UPDATE(type, size, store, x)                                                              \
    UPDATE(type, size, fetch_add, old + x)                                                    \
    UPDATE(type, size, fetch_sub, old - x)                                                    \
    UPDATE(type, size, fetch_and, old & x)                                                    \
    UPDATE(type, size, fetch_or, old | x)                                                     \
    UPDATE(type, size, fetch_xor, old ^ x)                                                    \
    UPDATE(type, size, fetch_nand, ~(old & x))

#define SWAP(p, expected, x) __atomic_compare_exchange_n(p, expected, x, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)
SIZED(unsigned char, 1)
SIZED(unsigned short, 2)
#undef SWAP

#ifdef __SIZEOF_INT128__
#define SWAP(p, expected, x) compare_exchange(16, (char *)p, (char *)expected, (char *)&x, success, failure)
SIZED(unsigned __int128, 16)

unsigned __int128 load16(unsigned __int128 *, int) NAMED(load_16);

unsigned __int128 load16(unsigned __int128 *p, int order)
{
    unsigned __int128 value;
    load(16, (char *)p, (char *)&value, order);
    return value;
}
#endif
