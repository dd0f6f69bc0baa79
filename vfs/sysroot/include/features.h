/* Turns the feature-test macros that a program sets into the __USE_ macros that
   the other headers test. The names are glibc's, since programs test them too. */
#ifndef _FEATURES_H
#define _FEATURES_H 1

#include <stdc-predef.h>

#define __GLIBC__ 2
#define __GLIBC_MINOR__ 34
#define __GNU_LIBRARY__ 6
#define __GLIBC_PREREQ(major, minor) (__GLIBC__ * 1000 + __GLIBC_MINOR__ >= (major) * 1000 + (minor))
#define __GNUC_PREREQ(major, minor) (__GNUC__ * 1000 + __GNUC_MINOR__ >= (major) * 1000 + (minor))

/* First, the requests that imply others. */
#ifdef _GNU_SOURCE
#undef _XOPEN_SOURCE
#undef _XOPEN_SOURCE_EXTENDED
#undef _LARGEFILE64_SOURCE

#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#define _LARGEFILE64_SOURCE 1
#define __USE_GNU 1
#endif

#if defined _GNU_SOURCE || defined _DEFAULT_SOURCE || defined _BSD_SOURCE || defined _SVID_SOURCE || \
	!(defined __STRICT_ANSI__ || defined _ISOC99_SOURCE || defined _ISOC11_SOURCE || defined _ISOC2X_SOURCE || \
	  defined _POSIX_SOURCE || defined _POSIX_C_SOURCE || defined _XOPEN_SOURCE)
#undef _DEFAULT_SOURCE
#undef _POSIX_C_SOURCE

#define _DEFAULT_SOURCE 1
#define _POSIX_C_SOURCE 200809L
#define __USE_MISC 1
#endif

#if !defined _POSIX_C_SOURCE && !defined _POSIX_SOURCE && (defined _XOPEN_SOURCE || !defined __STRICT_ANSI__)
#if !defined _XOPEN_SOURCE || _XOPEN_SOURCE - 0 >= 700
#define _POSIX_C_SOURCE 200809L
#elif _XOPEN_SOURCE - 0 >= 600
#define _POSIX_C_SOURCE 200112L
#elif _XOPEN_SOURCE - 0 >= 500
#define _POSIX_C_SOURCE 199506L
#else
#define _POSIX_C_SOURCE 2
#endif
#define _POSIX_SOURCE 1
#define __POSIX_IMPLIED 1
#elif defined __USE_MISC && !defined _POSIX_SOURCE
#define _POSIX_SOURCE 1
#endif

#if (defined _REENTRANT || defined _THREAD_SAFE) && _POSIX_C_SOURCE - 0 < 199506L
#undef _POSIX_C_SOURCE

#define _POSIX_C_SOURCE 199506L
#endif

/* POSIX and X/Open, each edition including those before it. */
#if defined _POSIX_SOURCE || _POSIX_C_SOURCE - 0 >= 1 || defined _XOPEN_SOURCE
#define __USE_POSIX 1
#endif
#if _POSIX_C_SOURCE - 0 >= 2 || defined _XOPEN_SOURCE
#define __USE_POSIX2 1
#endif
#if _POSIX_C_SOURCE - 0 >= 199309L
#define __USE_POSIX199309 1
#endif
#if _POSIX_C_SOURCE - 0 >= 199506L
#define __USE_POSIX199506 1
#endif
#if _POSIX_C_SOURCE - 0 >= 200112L || _XOPEN_SOURCE - 0 >= 600
#define __USE_XOPEN2K 1
#endif
#if _POSIX_C_SOURCE - 0 >= 200809L || _XOPEN_SOURCE - 0 >= 700
#define __USE_XOPEN2K8 1
#endif

#ifdef _XOPEN_SOURCE
#define __USE_XOPEN 1
#if _XOPEN_SOURCE - 0 >= 600
#define __USE_XOPEN2KXSI 1
#endif
#if _XOPEN_SOURCE - 0 >= 700
#define __USE_XOPEN2K8XSI 1
#endif

/* These two stand for interfaces that a later edition withdrew. */
#ifndef __USE_XOPEN2K
#define __USE_XOPEN_BEFORE_2K 1
#endif
#ifndef __USE_XOPEN2K8
#define __USE_XOPEN_BEFORE_2K8 1
#endif
#endif

/* ISO C. */
#if __STDC_VERSION__ > 201710L || defined _ISOC2X_SOURCE || defined __USE_GNU
#define __USE_ISOC2X 1
#endif
#if __STDC_VERSION__ >= 201112L || defined _ISOC11_SOURCE || defined __USE_ISOC2X
#define __USE_ISOC11 1
#endif
#if __STDC_VERSION__ >= 199901L || defined _ISOC99_SOURCE || defined __USE_ISOC11 || defined __USE_XOPEN2K
#define __USE_ISOC99 1
#endif

/* Wider file offsets and times. They change types only on i686. */
#ifdef _LARGEFILE64_SOURCE
#define __USE_LARGEFILE64 1
#endif
#if _FILE_OFFSET_BITS - 0 == 64
#define __USE_FILE_OFFSET64 1
#endif
#if _TIME_BITS - 0 == 64 && !defined __USE_FILE_OFFSET64
#error "_TIME_BITS=64 needs _FILE_OFFSET_BITS=64"
#elif _TIME_BITS - 0 == 64 && !defined __LP64__
#define __USE_TIME_BITS64 1
#elif defined _TIME_BITS && _TIME_BITS != __SIZEOF_LONG__ * 8
#error "this target does not offer that value of _TIME_BITS"
#endif

#include <sys/cdefs.h>

#endif
