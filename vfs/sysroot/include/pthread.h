#ifndef _PTHREAD_H
#define _PTHREAD_H 1

#include <bits/types.h>
#include <bits/jmp_buf.h>
#include <bits/pthread_types.h>
#include <bits/stack_min.h>
#include <sched.h>
#include <time.h>

#define PTHREAD_CANCEL_DEFERRED 0
#define PTHREAD_CANCEL_ENABLE 0
#define PTHREAD_CREATE_JOINABLE 0
#define PTHREAD_PROCESS_PRIVATE 0
#define PTHREAD_SCOPE_SYSTEM 0
#define PTHREAD_CANCEL_ASYNCHRONOUS 1
#define PTHREAD_CANCEL_DISABLE 1
#define PTHREAD_CREATE_DETACHED 1
#define PTHREAD_PROCESS_SHARED 1
#define PTHREAD_SCOPE_PROCESS 1
#define PTHREAD_INHERIT_SCHED 0
#define PTHREAD_EXPLICIT_SCHED 1
#define PTHREAD_ONCE_INIT 0
#define PTHREAD_CANCELED ((void *)-1)
#define PTHREAD_MUTEX_INITIALIZER {{{0}, 0}}
#define PTHREAD_COND_INITIALIZER {{0}}

enum { PTHREAD_MUTEX_TIMED_NP, PTHREAD_MUTEX_RECURSIVE_NP, PTHREAD_MUTEX_ERRORCHECK_NP, PTHREAD_MUTEX_ADAPTIVE_NP };

#ifdef __USE_POSIX199506
enum { PTHREAD_PRIO_NONE, PTHREAD_PRIO_INHERIT, PTHREAD_PRIO_PROTECT };
#endif

#ifdef __USE_XOPEN2K
#define PTHREAD_BARRIER_SERIAL_THREAD (-1)

enum { PTHREAD_MUTEX_STALLED, PTHREAD_MUTEX_ROBUST };
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
#define PTHREAD_RWLOCK_INITIALIZER {{0}}

enum { PTHREAD_RWLOCK_PREFER_READER_NP, PTHREAD_RWLOCK_PREFER_WRITER_NP, PTHREAD_RWLOCK_PREFER_WRITER_NONRECURSIVE_NP };
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
enum { PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_RECURSIVE, PTHREAD_MUTEX_ERRORCHECK, PTHREAD_MUTEX_DEFAULT = 0 };
#endif

#ifdef __USE_GNU
#define PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP {{{0}, 1}}
#define PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP {{{0}, 2}}
#define PTHREAD_ADAPTIVE_MUTEX_INITIALIZER_NP {{{0}, 3}}
#endif

/* Threads. */
int pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
void pthread_exit(void *) __attr_noreturn;
int pthread_join(pthread_t, void **);
int pthread_detach(pthread_t);
int pthread_cancel(pthread_t);
pthread_t pthread_self(void) __attr_const;
int pthread_equal(pthread_t, pthread_t) __attr_const;
int pthread_once(pthread_once_t *, void (*)(void));
int pthread_atfork(void (*)(void), void (*)(void), void (*)(void));
int pthread_setcancelstate(int, int *);
int pthread_setcanceltype(int, int *);
void pthread_testcancel(void);
int pthread_setschedparam(pthread_t, int, const struct sched_param *);
int pthread_getschedparam(pthread_t, int *, struct sched_param *);
int pthread_setschedprio(pthread_t, int);
int pthread_key_create(pthread_key_t *, void (*)(void *));
int pthread_key_delete(pthread_key_t);
void *pthread_getspecific(pthread_key_t);
int pthread_setspecific(pthread_key_t, const void *);

#ifdef __USE_XOPEN2K
int pthread_getcpuclockid(pthread_t, __clockid_t *);
#endif

#ifdef __USE_XOPEN
int pthread_getconcurrency(void);
int pthread_setconcurrency(int);
#endif

#ifdef __USE_GNU
int pthread_tryjoin_np(pthread_t, void **);
int pthread_timedjoin_np(pthread_t, void **, const struct timespec *) __TIME64(__pthread_timedjoin_np64);
int pthread_clockjoin_np(pthread_t, void **, __clockid_t, const struct timespec *) __TIME64(__pthread_clockjoin_np64);
int pthread_getname_np(pthread_t, char *, size_t);
int pthread_setname_np(pthread_t, const char *);
int pthread_getattr_np(pthread_t, pthread_attr_t *);
int pthread_setaffinity_np(pthread_t, size_t, const cpu_set_t *);
int pthread_getaffinity_np(pthread_t, size_t, cpu_set_t *);
#endif

/* Attributes of threads. */
int pthread_attr_init(pthread_attr_t *);
int pthread_attr_destroy(pthread_attr_t *);
int pthread_attr_getdetachstate(const pthread_attr_t *, int *);
int pthread_attr_getschedpolicy(const pthread_attr_t *, int *);
int pthread_attr_getinheritsched(const pthread_attr_t *, int *);
int pthread_attr_getscope(const pthread_attr_t *, int *);
int pthread_attr_setdetachstate(pthread_attr_t *, int);
int pthread_attr_setschedpolicy(pthread_attr_t *, int);
int pthread_attr_setinheritsched(pthread_attr_t *, int);
int pthread_attr_setscope(pthread_attr_t *, int);
int pthread_attr_getguardsize(const pthread_attr_t *, size_t *);
int pthread_attr_getstacksize(const pthread_attr_t *, size_t *);
int pthread_attr_setguardsize(pthread_attr_t *, size_t);
int pthread_attr_setstacksize(pthread_attr_t *, size_t);
int pthread_attr_getschedparam(const pthread_attr_t *, struct sched_param *);
int pthread_attr_setschedparam(pthread_attr_t *, const struct sched_param *);

#ifdef __USE_XOPEN2K
int pthread_attr_getstack(const pthread_attr_t *, void **, size_t *);
int pthread_attr_setstack(pthread_attr_t *, void *, size_t);
#endif

#ifdef __USE_GNU
int pthread_attr_setaffinity_np(pthread_attr_t *, size_t, const cpu_set_t *);
#endif

/* Mutexes. */
int pthread_mutex_init(pthread_mutex_t *, const pthread_mutexattr_t *);
int pthread_mutex_destroy(pthread_mutex_t *);
int pthread_mutex_lock(pthread_mutex_t *);
int pthread_mutex_trylock(pthread_mutex_t *);
int pthread_mutex_unlock(pthread_mutex_t *);
int pthread_mutex_getprioceiling(const pthread_mutex_t *, int *);
int pthread_mutex_setprioceiling(pthread_mutex_t *, int, int *);
int pthread_mutexattr_init(pthread_mutexattr_t *);
int pthread_mutexattr_destroy(pthread_mutexattr_t *);
int pthread_mutexattr_getpshared(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_getprotocol(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_getprioceiling(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_setpshared(pthread_mutexattr_t *, int);
int pthread_mutexattr_setprotocol(pthread_mutexattr_t *, int);
int pthread_mutexattr_setprioceiling(pthread_mutexattr_t *, int);

#ifdef __USE_XOPEN2K
int pthread_mutex_timedlock(pthread_mutex_t *, const struct timespec *) __TIME64(__pthread_mutex_timedlock64);
int pthread_mutexattr_getrobust(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_setrobust(pthread_mutexattr_t *, int);
#endif

#ifdef __USE_XOPEN2K8
int pthread_mutex_consistent(pthread_mutex_t *);
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
int pthread_mutexattr_gettype(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_settype(pthread_mutexattr_t *, int);
#endif

#ifdef __USE_GNU
int pthread_mutex_clocklock(pthread_mutex_t *, __clockid_t, const struct timespec *) __TIME64(__pthread_mutex_clocklock64);
#endif

/* Condition variables. */
int pthread_cond_init(pthread_cond_t *, const pthread_condattr_t *);
int pthread_cond_destroy(pthread_cond_t *);
int pthread_cond_signal(pthread_cond_t *);
int pthread_cond_broadcast(pthread_cond_t *);
int pthread_cond_wait(pthread_cond_t *, pthread_mutex_t *);
int pthread_cond_timedwait(pthread_cond_t *, pthread_mutex_t *, const struct timespec *) __TIME64(__pthread_cond_timedwait64);
int pthread_condattr_init(pthread_condattr_t *);
int pthread_condattr_destroy(pthread_condattr_t *);
int pthread_condattr_getpshared(const pthread_condattr_t *, int *);
int pthread_condattr_setpshared(pthread_condattr_t *, int);

#ifdef __USE_XOPEN2K
int pthread_condattr_getclock(const pthread_condattr_t *, int *);
int pthread_condattr_setclock(pthread_condattr_t *, int);
#endif

#ifdef __USE_GNU
int pthread_cond_clockwait(pthread_cond_t *, pthread_mutex_t *, __clockid_t, const struct timespec *) __TIME64(__pthread_cond_clockwait64);
#endif

/* Read-write locks, spin locks and barriers. */
#ifdef __USE_XOPEN2K
int pthread_rwlock_timedrdlock(pthread_rwlock_t *, const struct timespec *) __TIME64(__pthread_rwlock_timedrdlock64);
int pthread_rwlock_timedwrlock(pthread_rwlock_t *, const struct timespec *) __TIME64(__pthread_rwlock_timedwrlock64);
int pthread_spin_init(pthread_spinlock_t *, int);
int pthread_spin_destroy(pthread_spinlock_t *);
int pthread_spin_lock(pthread_spinlock_t *);
int pthread_spin_trylock(pthread_spinlock_t *);
int pthread_spin_unlock(pthread_spinlock_t *);
int pthread_barrier_init(pthread_barrier_t *, const pthread_barrierattr_t *, unsigned);
int pthread_barrier_destroy(pthread_barrier_t *);
int pthread_barrier_wait(pthread_barrier_t *);
int pthread_barrierattr_init(pthread_barrierattr_t *);
int pthread_barrierattr_destroy(pthread_barrierattr_t *);
int pthread_barrierattr_getpshared(const pthread_barrierattr_t *, int *);
int pthread_barrierattr_setpshared(pthread_barrierattr_t *, int);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
int pthread_rwlock_init(pthread_rwlock_t *, const pthread_rwlockattr_t *);
int pthread_rwlock_destroy(pthread_rwlock_t *);
int pthread_rwlock_rdlock(pthread_rwlock_t *);
int pthread_rwlock_tryrdlock(pthread_rwlock_t *);
int pthread_rwlock_wrlock(pthread_rwlock_t *);
int pthread_rwlock_trywrlock(pthread_rwlock_t *);
int pthread_rwlock_unlock(pthread_rwlock_t *);
int pthread_rwlockattr_init(pthread_rwlockattr_t *);
int pthread_rwlockattr_destroy(pthread_rwlockattr_t *);
int pthread_rwlockattr_getpshared(const pthread_rwlockattr_t *, int *);
int pthread_rwlockattr_getkind_np(const pthread_rwlockattr_t *, int *);
int pthread_rwlockattr_setpshared(pthread_rwlockattr_t *, int);
int pthread_rwlockattr_setkind_np(pthread_rwlockattr_t *, int);
#endif

#ifdef __USE_GNU
int pthread_rwlock_clockrdlock(pthread_rwlock_t *, __clockid_t, const struct timespec *) __TIME64(__pthread_rwlock_clockrdlock64);
int pthread_rwlock_clockwrlock(pthread_rwlock_t *, __clockid_t, const struct timespec *) __TIME64(__pthread_rwlock_clockwrlock64);
#endif

/* Clean-up handlers. A thread that ends jumps to each registered buffer in
   turn; the code there runs its handler and passes the unwinding on. */
typedef struct {
	__jmp_buf __registers;
	int __mask_was_saved;
	void *__private[4];
} __pthread_unwind_buf_t;

#ifdef __i386__
#define __cleanup_convention __attribute__((__regparm__(1)))
#else
#define __cleanup_convention
#endif

int __sigsetjmp(struct __jmp_buf_tag *, int) __attr_twice;
void __pthread_register_cancel(__pthread_unwind_buf_t *) __cleanup_convention;
void __pthread_unregister_cancel(__pthread_unwind_buf_t *) __cleanup_convention;
void __pthread_unwind_next(__pthread_unwind_buf_t *) __cleanup_convention __attr_noreturn;

#define pthread_cleanup_push(handler, argument) do { \
	__pthread_unwind_buf_t __unwind __attribute__((__aligned__)); \
	void (*volatile __handler)(void *) = (handler); \
	void *volatile __argument = (argument); \
	if (__sigsetjmp((struct __jmp_buf_tag *)(void *)&__unwind, 0)) { \
		__handler(__argument); \
		__pthread_unwind_next(&__unwind); \
	} \
	__pthread_register_cancel(&__unwind); \
	do {
#define pthread_cleanup_pop(execute) \
	; } while (0); \
	__pthread_unregister_cancel(&__unwind); \
	if (execute) \
		__handler(__argument); \
} while (0)

#endif
