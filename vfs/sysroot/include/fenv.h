#ifndef _FENV_H
#define _FENV_H 1

#include <bits/types.h>

#if defined __x86_64__ || defined __i386__
typedef unsigned short fexcept_t;
typedef struct { unsigned __state[sizeof(long) == 8 ? 8 : 7]; } fenv_t;
typedef struct { unsigned __control, __mxcsr; } __femode_t;
#elif defined __aarch64__
typedef unsigned fexcept_t, __femode_t;
typedef struct { unsigned __fpcr, __fpsr; } fenv_t;
#else
typedef unsigned fexcept_t, __femode_t, fenv_t;
#endif

#define FE_TONEAREST 0
#if defined __riscv
#define FE_INVALID 0x10
#else
#define FE_INVALID 0x1
#endif
#if defined __aarch64__
#define FE_DIVBYZERO 0x2
#define FE_UNDERFLOW 0x8
#define FE_INEXACT 0x10
#define FE_DOWNWARD 0x800000
#define FE_UPWARD 0x400000
#define FE_TOWARDZERO 0xc00000
#elif defined __riscv
#define FE_DIVBYZERO 0x8
#define FE_UNDERFLOW 0x2
#define FE_INEXACT 0x1
#define FE_DOWNWARD 0x2
#define FE_UPWARD 0x3
#define FE_TOWARDZERO 0x1
#else
#define FE_DIVBYZERO 0x4
#define FE_UNDERFLOW 0x10
#define FE_INEXACT 0x20
#define FE_DOWNWARD 0x400
#define FE_UPWARD 0x800
#define FE_TOWARDZERO 0xc00
#endif
#if defined __x86_64__ || defined __i386__
#define FE_OVERFLOW 0x8
#define FE_ALL_EXCEPT 0x3d
#else
#define FE_OVERFLOW 0x4
#define FE_ALL_EXCEPT 0x1f
#endif

#define FE_DFL_ENV ((const fenv_t *)-1)

int feclearexcept(int);
int feraiseexcept(int);
int fetestexcept(int);
int fesetround(int);
int fegetround(void);
int fegetexceptflag(fexcept_t *, int);
int fesetexceptflag(const fexcept_t *, int);
int fegetenv(fenv_t *);
int feholdexcept(fenv_t *);
int fesetenv(const fenv_t *);
int feupdateenv(const fenv_t *);

#ifdef __USE_ISOC2X
typedef __femode_t femode_t;

#define FE_DFL_MODE ((const femode_t *)-1)

int fesetexcept(int);
int fetestexceptflag(const fexcept_t *, int);
int fegetmode(femode_t *);
int fesetmode(const femode_t *);
#endif

#ifdef __USE_GNU
int feenableexcept(int);
int fedisableexcept(int);
int fegetexcept(void);
#endif

#endif
