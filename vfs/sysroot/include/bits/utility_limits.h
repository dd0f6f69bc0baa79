/* The limits of the POSIX utilities and of X/Open, for <limits.h>. */
#ifndef _BITS_UTILITY_LIMITS_H
#define _BITS_UTILITY_LIMITS_H 1

#ifdef __USE_POSIX2
#define _POSIX2_COLL_WEIGHTS_MAX 2
#define _POSIX2_CHARCLASS_NAME_MAX 14
#define _POSIX2_EXPR_NEST_MAX 32
#define _POSIX2_BC_BASE_MAX 99
#define _POSIX2_BC_SCALE_MAX 99
#define _POSIX2_RE_DUP_MAX 255
#define _POSIX2_BC_STRING_MAX 1000
#define _POSIX2_BC_DIM_MAX 2048
#define _POSIX2_LINE_MAX 2048
#define BC_BASE_MAX 99
#define BC_SCALE_MAX 99
#define BC_STRING_MAX 1000
#define BC_DIM_MAX 2048
#define EXPR_NEST_MAX 32
#define COLL_WEIGHTS_MAX 255
#define CHARCLASS_NAME_MAX 2048
#define LINE_MAX 2048
#define RE_DUP_MAX 32767
#endif

#ifdef __USE_XOPEN
#define IOV_MAX 1024
#define NL_LANGMAX 2048
#define NL_ARGMAX 4096
#define NL_MSGMAX 2147483647
#define NL_SETMAX 2147483647
#define NL_TEXTMAX 2147483647
#define NZERO 20
#define WORD_BIT 32
#if defined __i386__
#define LONG_BIT 32
#else
#define LONG_BIT 64
#endif
#endif

#if defined __USE_XOPEN_BEFORE_2K8 || defined __USE_GNU
#define NL_NMAX 2147483647
#endif

#endif
