#ifndef _SIGNAL_H
#define _SIGNAL_H 1

#include <bits/types.h>
#if defined __USE_POSIX199309 || defined __USE_XOPEN
#include <bits/siginfo.h>
#include <bits/timespec.h>
#endif
#if defined __USE_POSIX199506 || defined __USE_XOPEN
#include <bits/pthread_types.h>
#endif
#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
#include <sys/ucontext.h>

typedef __SIZE_TYPE__ size_t;
#endif

#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGTRAP 5
#define SIGABRT 6
#define SIGIOT 6
#define SIGBUS 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGUSR1 10
#define SIGSEGV 11
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGSTKFLT 16
#define SIGCHLD 17
#define SIGCLD 17
#define SIGCONT 18
#define SIGSTOP 19
#define SIGTSTP 20
#define SIGTTIN 21
#define SIGTTOU 22
#define SIGURG 23
#define SIGXCPU 24
#define SIGXFSZ 25
#define SIGVTALRM 26
#define SIGPROF 27
#define SIGWINCH 28
#define SIGIO 29
#define SIGPOLL 29
#define SIGPWR 30
#define SIGSYS 31
#define _NSIG 65

int __libc_current_sigrtmin(void);
int __libc_current_sigrtmax(void);

#define SIGRTMIN (__libc_current_sigrtmin())
#define SIGRTMAX (__libc_current_sigrtmax())

typedef int sig_atomic_t;
typedef void (*__sighandler_t)(int);

#define SIG_ERR ((__sighandler_t)-1)
#define SIG_DFL ((__sighandler_t)0)
#define SIG_IGN ((__sighandler_t)1)

#ifdef __USE_POSIX
typedef __sigset_t sigset_t;

#define SIG_BLOCK 0
#define SIG_UNBLOCK 1
#define SIG_SETMASK 2
#define SA_NOCLDSTOP 0x1
#define SA_NOCLDWAIT 0x2
#define SA_SIGINFO 0x4
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __pid_t pid_t;
typedef __uid_t uid_t;
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
#define SA_RESTART 0x10000000
#define SA_NODEFER 0x40000000
#define SA_RESETHAND 0x80000000U
#endif

#ifdef __USE_XOPEN
#define SIG_HOLD ((__sighandler_t)2)
#endif

#if defined __USE_XOPEN || defined __USE_MISC
#define SS_ONSTACK 1
#define SS_DISABLE 2
#define SA_ONSTACK 0x8000000
#endif

#ifdef __USE_MISC
typedef __sighandler_t sig_t;

#define NSIG 65
#define SA_STACK 0x8000000
#define SA_INTERRUPT 0x20000000
#define SA_NOMASK 0x40000000
#define SA_ONESHOT 0x80000000U
#endif

#ifdef __USE_GNU
typedef __sighandler_t sighandler_t;
#endif

/* Outside the default mode, a handler is reset when its signal arrives. */
#ifdef __USE_MISC
__sighandler_t signal(int, __sighandler_t);
#else
__sighandler_t signal(int, __sighandler_t) __asm__("__sysv_signal");
#endif

#ifdef __USE_POSIX
struct sigaction {
	union {
		__sighandler_t sa_handler;
#if defined __USE_POSIX199309 || defined __USE_XOPEN
		void (*sa_sigaction)(int, siginfo_t *, void *);
#endif
	};
	__sigset_t sa_mask;
	int sa_flags;
	void (*sa_restorer)(void);
};
#endif

/* Programs test for these members with #ifdef. */
#ifdef __USE_POSIX
#define sa_handler sa_handler
#endif

#ifdef __USE_POSIX199309
#define sa_sigaction sa_sigaction
#endif

#ifdef __USE_GNU
#include <unistd.h>

#define SIGSTKSZ sysconf(_SC_SIGSTKSZ)
#define MINSIGSTKSZ SIGSTKSZ
#elif defined __USE_MISC || defined __USE_XOPEN
#ifdef __aarch64__
#define SIGSTKSZ 16384
#define MINSIGSTKSZ 5120
#else
#define SIGSTKSZ 8192
#define MINSIGSTKSZ 2048
#endif
#endif

int raise(int);

#ifdef __USE_POSIX
int kill(__pid_t, int);
int sigaction(int, const struct sigaction *, struct sigaction *);
int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigpending(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);
int sigsuspend(const sigset_t *);
int sigprocmask(int, const sigset_t *, sigset_t *);
#endif

#ifdef __USE_POSIX199309
int sigwaitinfo(const sigset_t *, siginfo_t *);
int sigtimedwait(const sigset_t *, siginfo_t *, const struct timespec *) __TIME64(__sigtimedwait64);
int sigqueue(__pid_t, int, union sigval);
#endif

#ifdef __USE_POSIX199506
int pthread_sigmask(int, const sigset_t *, sigset_t *);
int sigwait(const sigset_t *, int *);
int pthread_kill(pthread_t, int);
#endif

#ifdef __USE_XOPEN2K8
void psignal(int, const char *);
void psiginfo(const siginfo_t *, const char *);
#endif

#ifdef __USE_XOPEN
int sighold(int);
int sigrelse(int);
int sigignore(int);
__sighandler_t sigset(int, __sighandler_t);
int sigpause(int) __asm__("__xpg_sigpause");
#endif

#if defined __USE_XOPEN || defined __USE_MISC
int killpg(__pid_t, int);
int siginterrupt(int, int);
int sigaltstack(const stack_t *, stack_t *);
#endif

#ifdef __USE_GNU
int tgkill(__pid_t, __pid_t, int);
__sighandler_t sysv_signal(int, __sighandler_t);
int sigisemptyset(const sigset_t *);
int sigandset(sigset_t *, const sigset_t *, const sigset_t *);
int sigorset(sigset_t *, const sigset_t *, const sigset_t *);
int pthread_sigqueue(pthread_t, int, union sigval);
#endif

#endif
