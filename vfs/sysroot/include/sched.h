#ifndef _SCHED_H
#define _SCHED_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#include <bits/timespec.h>
#ifndef __USE_XOPEN2K
#include <time.h>
#endif

typedef __time_t time_t;
typedef __pid_t pid_t;

struct sched_param {
	int sched_priority;
};

typedef struct {
	unsigned long __bits[128 / sizeof(long)];
} cpu_set_t;

#define SCHED_OTHER 0
#define SCHED_FIFO 1
#define SCHED_RR 2
#define sched_priority sched_priority

int sched_setparam(pid_t, const struct sched_param *);
int sched_getparam(pid_t, struct sched_param *);
int sched_setscheduler(pid_t, int, const struct sched_param *);
int sched_getscheduler(pid_t);
int sched_yield(void);
int sched_get_priority_max(int);
int sched_get_priority_min(int);
int sched_rr_get_interval(pid_t, struct timespec *) __TIME64(__sched_rr_get_interval64);

#ifdef __USE_GNU
#define SCHED_BATCH 3
#define SCHED_ISO 4
#define SCHED_IDLE 5
#define SCHED_DEADLINE 6
#define SCHED_RESET_ON_FORK 1073741824
#define CLONE_NEWTIME 0x80
#define CLONE_VM 0x100
#define CLONE_FS 0x200
#define CLONE_FILES 0x400
#define CLONE_SIGHAND 0x800
#define CLONE_PIDFD 0x1000
#define CLONE_PTRACE 0x2000
#define CLONE_VFORK 0x4000
#define CLONE_PARENT 0x8000
#define CLONE_THREAD 0x10000
#define CLONE_NEWNS 0x20000
#define CLONE_SYSVSEM 0x40000
#define CLONE_SETTLS 0x80000
#define CLONE_PARENT_SETTID 0x100000
#define CLONE_CHILD_CLEARTID 0x200000
#define CLONE_DETACHED 0x400000
#define CLONE_UNTRACED 0x800000
#define CLONE_CHILD_SETTID 0x1000000
#define CLONE_NEWCGROUP 0x2000000
#define CLONE_NEWUTS 0x4000000
#define CLONE_NEWIPC 0x8000000
#define CLONE_NEWUSER 0x10000000
#define CLONE_NEWPID 0x20000000
#define CLONE_NEWNET 0x40000000
#define CLONE_IO 0x80000000U

int sched_getcpu(void);
int unshare(int);
int sched_setaffinity(pid_t, size_t, const cpu_set_t *);
int sched_getaffinity(pid_t, size_t, cpu_set_t *);
int clone(int (*)(void *), void *, int, void *, ...);
int setns(int, int);
#endif

#ifdef __USE_GNU
int __sched_cpucount(size_t, const cpu_set_t *);
cpu_set_t *__sched_cpualloc(size_t);
void __sched_cpufree(cpu_set_t *);

#define __CPU_APPLY(cpu, size, set, op) __extension__({ \
	size_t __cpu = (cpu); \
	__cpu / 8 < (size) && (((unsigned char *)(set))[__cpu / 8] op (1 << __cpu % 8)); \
})
#define CPU_SETSIZE 1024
#define CPU_ALLOC_SIZE(count) (((count) + 8 * sizeof(long) - 1) / (8 * sizeof(long)) * sizeof(long))
#define CPU_ALLOC(count) __sched_cpualloc(count)
#define CPU_FREE(set) __sched_cpufree(set)
#define CPU_SET_S(cpu, size, set) ((void)__CPU_APPLY(cpu, size, set, |=))
#define CPU_CLR_S(cpu, size, set) ((void)__CPU_APPLY(cpu, size, set, &= ~))
#define CPU_ISSET_S(cpu, size, set) __CPU_APPLY(cpu, size, set, &)
#define CPU_ZERO_S(size, set) ((void)__builtin_memset(set, 0, size))
#define CPU_COUNT_S(size, set) __sched_cpucount(size, set)
#define CPU_EQUAL_S(size, a, b) (__builtin_memcmp(a, b, size) == 0)
#define CPU_SET(cpu, set) CPU_SET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_CLR(cpu, set) CPU_CLR_S(cpu, sizeof(cpu_set_t), set)
#define CPU_ISSET(cpu, set) CPU_ISSET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_ZERO(set) CPU_ZERO_S(sizeof(cpu_set_t), set)
#define __CPU_COMBINE(size, to, a, b, op) __extension__({ \
	unsigned char *__to = (void *)(to); \
	const unsigned char *__a = (const void *)(a), *__b = (const void *)(b); \
	size_t __left = (size); \
	while (__left--) \
		__to[__left] = __a[__left] op __b[__left]; \
})
#define CPU_AND_S(size, to, a, b) __CPU_COMBINE(size, to, a, b, &)
#define CPU_AND(to, a, b) CPU_AND_S(sizeof(cpu_set_t), to, a, b)
#define CPU_OR_S(size, to, a, b) __CPU_COMBINE(size, to, a, b, |)
#define CPU_OR(to, a, b) CPU_OR_S(sizeof(cpu_set_t), to, a, b)
#define CPU_XOR_S(size, to, a, b) __CPU_COMBINE(size, to, a, b, ^)
#define CPU_XOR(to, a, b) CPU_XOR_S(sizeof(cpu_set_t), to, a, b)
#define CPU_COUNT(set) CPU_COUNT_S(sizeof(cpu_set_t), set)
#define CPU_EQUAL(a, b) CPU_EQUAL_S(sizeof(cpu_set_t), a, b)
#endif

#endif
