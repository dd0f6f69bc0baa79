#ifndef _BITS_SIGINFO_H
#define _BITS_SIGINFO_H 1

#include <bits/sigevent.h>

#ifdef __USE_POSIX199309
typedef struct {
	int si_signo, si_errno, si_code;
	union {
		int __pad[sizeof(long) == 8 ? 28 : 29];
		struct {
			__pid_t si_pid;
			__uid_t si_uid;
			union {
				union sigval si_value;
				int si_int;
				void *si_ptr;
				struct { int si_status; __clock_t si_utime, si_stime; };
			};
		};
		struct { int si_timerid, si_overrun; };
		struct { void *si_addr; short si_addr_lsb; };
		struct { long si_band; int si_fd; };
		struct { void *si_call_addr; int si_syscall; unsigned si_arch; };
	};
} siginfo_t;
#endif

/* Programs test for these members with #ifdef. */
#ifdef __USE_POSIX199309
#define si_pid si_pid
#define si_uid si_uid
#define si_status si_status
#define si_addr si_addr
#define si_value si_value
#define si_band si_band
#define si_fd si_fd
#define si_syscall si_syscall
#endif

#ifdef __USE_POSIX199309
#define SIGEV_SIGNAL 0
#define SIGEV_NONE 1
#define SIGEV_THREAD 2
#define SIGEV_THREAD_ID 4
#define SI_ASYNCNL (-60)
#define SI_DETHREAD (-7)
#define SI_TKILL (-6)
#define SI_SIGIO (-5)
#define SI_ASYNCIO (-4)
#define SI_MESGQ (-3)
#define SI_TIMER (-2)
#define SI_QUEUE (-1)
#define SI_USER 0
#define SI_KERNEL 128
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
#define ILL_ILLOPC 1
#define ILL_ILLOPN 2
#define ILL_ILLADR 3
#define ILL_ILLTRP 4
#define ILL_PRVOPC 5
#define ILL_PRVREG 6
#define ILL_COPROC 7
#define ILL_BADSTK 8
#define ILL_BADIADDR 9
#define FPE_INTDIV 1
#define FPE_INTOVF 2
#define FPE_FLTDIV 3
#define FPE_FLTOVF 4
#define FPE_FLTUND 5
#define FPE_FLTRES 6
#define FPE_FLTINV 7
#define FPE_FLTSUB 8
#define FPE_FLTUNK 14
#define FPE_CONDTRAP 15
#define SEGV_MAPERR 1
#define SEGV_ACCERR 2
#define SEGV_BNDERR 3
#define SEGV_PKUERR 4
#define SEGV_ACCADI 5
#define SEGV_ADIDERR 6
#define SEGV_ADIPERR 7
#define SEGV_MTEAERR 8
#define SEGV_MTESERR 9
#define BUS_ADRALN 1
#define BUS_ADRERR 2
#define BUS_OBJERR 3
#define BUS_MCEERR_AR 4
#define BUS_MCEERR_AO 5
#define CLD_EXITED 1
#define CLD_KILLED 2
#define CLD_DUMPED 3
#define CLD_TRAPPED 4
#define CLD_STOPPED 5
#define CLD_CONTINUED 6
#define POLL_IN 1
#define POLL_OUT 2
#define POLL_MSG 3
#define POLL_ERR 4
#define POLL_PRI 5
#define POLL_HUP 6
#endif

#ifdef __USE_XOPEN
#define TRAP_BRKPT 1
#define TRAP_TRACE 2
#define TRAP_BRANCH 3
#define TRAP_HWBKPT 4
#define TRAP_UNK 5
#endif

#endif
