#ifndef _SYS_SEM_H
#define _SYS_SEM_H 1

#include <bits/types.h>
#include <sys/ipc.h>
#include <sys/types.h>
#ifdef __USE_GNU
#include <bits/timespec.h>
#endif

typedef __SIZE_TYPE__ size_t;

struct semid_ds {
	struct ipc_perm sem_perm;
#ifdef __x86_64__
	__time_t sem_otime, __otime_high, sem_ctime, __ctime_high;
#else
	__IPC_TIME(sem_otime);
	__IPC_TIME(sem_ctime);
#endif
	unsigned long sem_nsems;
	long __reserved[2];
};

struct sembuf {
	unsigned short sem_num;
	short sem_op, sem_flg;
};

#define _SEM_SEMUN_UNDEFINED 1
#define SEM_UNDO 4096
#define GETPID 11
#define GETVAL 12
#define GETALL 13
#define GETNCNT 14
#define GETZCNT 15
#define SETVAL 16
#define SETALL 17

int semget(key_t, int, int);
int semctl(int, int, int, ...) __TIME64(__semctl64);
int semop(int, struct sembuf *, size_t);

#ifdef __USE_MISC
#define SEM_STAT 18
#define SEM_INFO 19
#endif

#ifdef __USE_GNU
int semtimedop(int, struct sembuf *, size_t, const struct timespec *) __TIME64(__semtimedop64);
#endif

#endif
