#ifndef _SEMAPHORE_H
#define _SEMAPHORE_H 1

#include <bits/types.h>
#include <sys/types.h>
#ifdef __USE_XOPEN2K
#include <bits/timespec.h>
#endif

typedef struct { long __state[4]; } sem_t;
#define SEM_FAILED ((sem_t *)0)
int sem_init(sem_t *, int, unsigned);
sem_t *sem_open(const char *, int, ...);
int sem_destroy(sem_t *);
int sem_close(sem_t *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_post(sem_t *);
int sem_unlink(const char *);
int sem_getvalue(sem_t *, int *);

#ifdef __USE_XOPEN2K
int sem_timedwait(sem_t *, const struct timespec *) __TIME64(__sem_timedwait64);
#endif

#ifdef __USE_GNU
int sem_clockwait(sem_t *, clockid_t, const struct timespec *) __TIME64(__sem_clockwait64);
#endif

#endif
