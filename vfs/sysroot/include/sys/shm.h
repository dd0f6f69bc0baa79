#ifndef _SYS_SHM_H
#define _SYS_SHM_H 1

#include <bits/types.h>
#include <sys/ipc.h>

typedef __SIZE_TYPE__ size_t;
typedef __time_t time_t;
typedef unsigned long shmatt_t;

struct shmid_ds {
	struct ipc_perm shm_perm;
	size_t shm_segsz;
	__IPC_TIME(shm_atime);
	__IPC_TIME(shm_dtime);
	__IPC_TIME(shm_ctime);
	__pid_t shm_cpid, shm_lpid;
	shmatt_t shm_nattch;
	long __reserved[2];
};

#define SHM_LOCK 013
#define SHM_UNLOCK 014
#define SHM_W 0200
#define SHM_R 0400
#define SHM_RDONLY 010000
#define SHM_RND 020000
#define SHM_REMAP 040000
#define SHM_EXEC 0100000
int __getpagesize(void) __attr_const;
#define SHMLBA (__getpagesize())
int shmget(key_t, size_t, int);
int shmctl(int, int, struct shmid_ds *) __TIME64(__shmctl64);
void *shmat(int, const void *, int);
int shmdt(const void *);

#ifdef __USE_XOPEN
typedef __pid_t pid_t;
#endif

#ifdef __USE_MISC
#define SHM_HUGETLB 04000
#define SHM_NORESERVE 010000
#endif

#endif
