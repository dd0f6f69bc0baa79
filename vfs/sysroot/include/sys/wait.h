#ifndef _SYS_WAIT_H
#define _SYS_WAIT_H 1

#include <bits/types.h>
#include <bits/wait.h>
#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <signal.h>
#endif

typedef __pid_t pid_t;
struct rusage;
pid_t wait(int *);
pid_t waitpid(pid_t, int *, int);

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
typedef __id_t id_t;
typedef enum { P_ALL, P_PID, P_PGID } idtype_t;
int waitid(idtype_t, __id_t, siginfo_t *, int);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
pid_t wait3(int *, int, struct rusage *) __TIME64(__wait3_time64);
#endif

#ifdef __USE_MISC
#define WAIT_ANY (-1)
#define WAIT_MYPGRP 0
#define WCOREFLAG 128
#define WCOREDUMP(status) ((status) & 0x80)
#define W_EXITCODE(code, signal) ((code) << 8 | (signal))
#define W_STOPCODE(signal) W_EXITCODE(signal, 0x7f)
pid_t wait4(pid_t, int *, int, struct rusage *) __TIME64(__wait4_time64);
#endif

#endif
