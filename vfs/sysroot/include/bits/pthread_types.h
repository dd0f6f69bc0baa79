#ifndef _BITS_PTHREAD_TYPES_H
#define _BITS_PTHREAD_TYPES_H 1

#include <bits/thread_types.h>

typedef unsigned long pthread_t;
typedef unsigned pthread_key_t;
typedef int pthread_once_t;
typedef __pthread_attr_t pthread_attr_t;
typedef __pthread_mutex_t pthread_mutex_t;
typedef __pthread_cond_t pthread_cond_t;
typedef struct { __pthread_options_t __options; } pthread_mutexattr_t;
typedef struct { __pthread_options_t __options; } pthread_condattr_t;

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef struct { long __state[sizeof(long) == 8 ? 7 : 8]; } pthread_rwlock_t;
typedef struct { long __state[8 / sizeof(long)]; } pthread_rwlockattr_t;
#endif

#ifdef __USE_XOPEN2K
typedef volatile int pthread_spinlock_t;
typedef struct { long __state[sizeof(long) == 8 ? 4 : 5]; } pthread_barrier_t;
typedef struct { __pthread_options_t __options; } pthread_barrierattr_t;
#endif

#endif
