#ifndef _SYS_RESOURCE_H
#define _SYS_RESOURCE_H 1

#include <bits/types.h>
#include <bits/timeval.h>

typedef __id_t id_t;
typedef __rlim_t rlim_t;

struct rlimit {
	rlim_t rlim_cur, rlim_max;
};

#ifdef __USE_LARGEFILE64
typedef __rlim64_t rlim64_t;

struct rlimit64 {
	rlim64_t rlim_cur, rlim_max;
};
#endif

struct rusage {
	struct timeval ru_utime, ru_stime;
	long ru_maxrss, ru_ixrss, ru_idrss, ru_isrss;
	long ru_minflt, ru_majflt, ru_nswap, ru_inblock, ru_oublock;
	long ru_msgsnd, ru_msgrcv, ru_nsignals, ru_nvcsw, ru_nivcsw;
};

#ifdef __USE_FILE_OFFSET64
#define RLIM_INFINITY (~0ULL)
#else
#define RLIM_INFINITY (~0UL)
#endif
#define RLIM_SAVED_MAX RLIM_INFINITY
#define RLIM_SAVED_CUR RLIM_INFINITY
#define RLIMIT_CPU 0
#define RLIMIT_FSIZE 1
#define RLIMIT_DATA 2
#define RLIMIT_STACK 3
#define RLIMIT_CORE 4
#define RLIMIT_RSS 5
#define RLIMIT_NPROC 6
#define RLIMIT_NOFILE 7
#define RLIMIT_OFILE 7
#define RLIMIT_MEMLOCK 8
#define RLIMIT_AS 9
#define RLIMIT_LOCKS 10
#define RLIMIT_SIGPENDING 11
#define RLIMIT_MSGQUEUE 12
#define RLIMIT_NICE 13
#define RLIMIT_RTPRIO 14
#define RLIMIT_RTTIME 15
#define RLIMIT_NLIMITS 16
#define RLIM_NLIMITS 16
#define RUSAGE_CHILDREN (-1)
#define RUSAGE_SELF 0
#define PRIO_MIN (-20)
#define PRIO_PROCESS 0
#define PRIO_PGRP 1
#define PRIO_USER 2
#define PRIO_MAX 20

int getrlimit(int, struct rlimit *) __LFS(getrlimit64);
int setrlimit(int, const struct rlimit *) __LFS(setrlimit64);
int getrusage(int, struct rusage *) __TIME64(__getrusage64);
int getpriority(int, id_t);
int setpriority(int, id_t, int);

#ifdef __USE_LARGEFILE64
#define RLIM64_INFINITY 0xffffffffffffffffULL

int getrlimit64(int, struct rlimit64 *);
int setrlimit64(int, const struct rlimit64 *);
#endif

#ifdef __USE_GNU
#define RUSAGE_LWP 1
#define RUSAGE_THREAD 1

int prlimit(__pid_t, int, const struct rlimit *, struct rlimit *) __LFS(prlimit64);
int prlimit64(__pid_t, int, const struct rlimit64 *, struct rlimit64 *);
#endif

#endif
