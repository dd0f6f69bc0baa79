/* Attributes and symbol names for the declarations in the other headers. */
#ifndef _SYS_CDEFS_H
#define _SYS_CDEFS_H 1

#include <features.h>

#define __attr_noreturn __attribute__((__noreturn__))
#define __attr_twice __attribute__((__returns_twice__))
#define __attr_const __attribute__((__const__))
#define __attr_pure __attribute__((__pure__))
#define __attr_malloc __attribute__((__malloc__))
#define __attr_printf(format, first) __attribute__((__format__(__printf__, format, first)))
#define __attr_scanf(format, first) __attribute__((__format__(__scanf__, format, first)))

/* The symbol that a function goes by with 64-bit file offsets (large file
   support), with 64-bit times, or with the one and then also the other. */
#ifdef __USE_FILE_OFFSET64
#define __LFS(symbol) __asm__(#symbol)
#else
#define __LFS(symbol)
#endif
#ifdef __USE_TIME_BITS64
#define __TIME64(symbol) __asm__(#symbol)
#define __LFS_TIME64(lfs, time64) __asm__(#time64)
#else
#define __TIME64(symbol)
#define __LFS_TIME64(lfs, time64) __LFS(lfs)
#endif

/* The plain scanf symbols read %a as GNU's allocation flag, not as C99's float. */
#if defined __USE_GNU && __STDC_VERSION__ < 199901L
#define __C99_SCANF(name)
#else
#define __C99_SCANF(name) __asm__("__isoc99_" #name)
#endif

/* Third-party headers expect these of glibc. */
#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __THROWNL
#define __wur
#define __nonnull(positions) __attribute__((__nonnull__ positions))
#define __P(parameters) parameters
#define __CONCAT(a, b) a##b
#define __STRING(a) #a
#define __WORDSIZE __LONG_WIDTH__

#endif
