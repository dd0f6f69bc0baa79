/* The objects of POSIX and ISO C threads. All but a mutex's kind is opaque. */
#ifndef _BITS_THREAD_TYPES_H
#define _BITS_THREAD_TYPES_H 1

#if defined __x86_64__ || defined __riscv
#define __SIZEOF_PTHREAD_ATTR_T 56
#define __SIZEOF_PTHREAD_MUTEX_T 40
typedef int __pthread_options_t;
#elif defined __aarch64__
#define __SIZEOF_PTHREAD_ATTR_T 64
#define __SIZEOF_PTHREAD_MUTEX_T 48
typedef int __pthread_options_t[2];
#else
#define __SIZEOF_PTHREAD_ATTR_T 36
#define __SIZEOF_PTHREAD_MUTEX_T 24
typedef int __pthread_options_t;
#endif

typedef union {
	struct { int __before[sizeof(long) == 8 ? 4 : 3], __kind; } __data;
	char __size[__SIZEOF_PTHREAD_MUTEX_T];
	long __align;
} __pthread_mutex_t;

typedef union { char __size[48]; long long __align; } __pthread_cond_t;
typedef union { char __size[__SIZEOF_PTHREAD_ATTR_T]; long __align; } __pthread_attr_t;

#endif
