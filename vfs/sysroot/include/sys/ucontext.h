#ifndef _SYS_UCONTEXT_H
#define _SYS_UCONTEXT_H 1

#include <bits/types.h>
#include <bits/stack_t.h>

typedef __sigset_t sigset_t;

/* Outside the default mode, machine-specific members have reserved names. */
#ifdef __USE_MISC
#define __ctx(name) name
#else
#define __ctx(name) __##name
#endif

#if defined __x86_64__
typedef long long greg_t;
typedef greg_t gregset_t[23];
typedef struct _libc_fpstate *fpregset_t;

typedef struct {
	gregset_t __ctx(gregs);
	fpregset_t __ctx(fpregs);
	long __reserved[8];
} mcontext_t;
#ifdef __USE_GNU
#define REG_R8 0
#define REG_R9 1
#define REG_R10 2
#define REG_R11 3
#define REG_R12 4
#define REG_R13 5
#define REG_R14 6
#define REG_R15 7
#define REG_RDI 8
#define REG_RSI 9
#define REG_RBP 10
#define REG_RBX 11
#define REG_RDX 12
#define REG_RAX 13
#define REG_RCX 14
#define REG_RSP 15
#define REG_RIP 16
#define REG_EFL 17
#define REG_CSGSFS 18
#define REG_ERR 19
#define REG_TRAPNO 20
#define REG_OLDMASK 21
#define REG_CR2 22
#endif
#elif defined __i386__
typedef int greg_t;
typedef greg_t gregset_t[19];
typedef struct _libc_fpstate *fpregset_t;

typedef struct {
	gregset_t __ctx(gregs);
	fpregset_t __ctx(fpregs);
	unsigned long __ctx(oldmask), __ctx(cr2);
} mcontext_t;
#ifdef __USE_GNU
#define REG_GS 0
#define REG_FS 1
#define REG_ES 2
#define REG_DS 3
#define REG_EDI 4
#define REG_ESI 5
#define REG_EBP 6
#define REG_ESP 7
#define REG_EBX 8
#define REG_EDX 9
#define REG_ECX 10
#define REG_EAX 11
#define REG_TRAPNO 12
#define REG_ERR 13
#define REG_EIP 14
#define REG_CS 15
#define REG_EFL 16
#define REG_UESP 17
#define REG_SS 18
#endif
#elif defined __aarch64__
typedef struct {
	unsigned long long __ctx(fault_address), __ctx(regs)[31], __ctx(sp), __ctx(pc), __ctx(pstate);
	unsigned char __reserved[4096] __attribute__((__aligned__(16)));
} mcontext_t;
#else
typedef struct {
	unsigned long __gregs[32];
	unsigned long long __fpregs[66] __attribute__((__aligned__(16)));
} mcontext_t;
#ifdef __USE_MISC
#define REG_PC 0
#define REG_RA 1
#define REG_SP 2
#define REG_TP 4
#define REG_S0 8
#define REG_A0 10
#endif
#endif

typedef struct ucontext_t {
#ifdef __riscv
	unsigned long __uc_flags;
#else
	unsigned long __ctx(uc_flags);
#endif
	struct ucontext_t *uc_link;
	stack_t uc_stack;
#if defined __x86_64__ || defined __i386__
	mcontext_t uc_mcontext;
	sigset_t uc_sigmask;
	long __saved[sizeof(long) == 8 ? 68 : 32];
#else
	sigset_t uc_sigmask;
	mcontext_t uc_mcontext;
#endif
} ucontext_t;

#undef __ctx

#endif
