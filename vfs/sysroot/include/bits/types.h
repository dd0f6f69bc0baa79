/* The C library's scalar types under reserved names, so that a header can use
   one without declaring its public name. */
#ifndef _BITS_TYPES_H
#define _BITS_TYPES_H 1

#include <features.h>

typedef signed char __int8_t;
typedef short __int16_t;
typedef int __int32_t;
typedef __INT64_TYPE__ __int64_t;
typedef unsigned char __uint8_t;
typedef unsigned short __uint16_t;
typedef unsigned __uint32_t;
typedef __UINT64_TYPE__ __uint64_t;

typedef __WCHAR_TYPE__ __wchar_t;
typedef __PTRDIFF_TYPE__ __ssize_t;
typedef int __pid_t, __key_t, __clockid_t;
typedef unsigned __uid_t, __gid_t, __id_t, __mode_t, __useconds_t, __socklen_t;
typedef long __clock_t, __suseconds_t;
typedef void *__timer_t;
typedef struct __locale_struct *__locale_t;
typedef __int64_t __off64_t, __blkcnt64_t;
typedef __uint64_t __dev_t, __ino64_t, __rlim64_t, __fsblkcnt64_t, __fsfilcnt64_t;

#if defined __x86_64__ || defined __i386__
typedef __SIZE_TYPE__ __nlink_t;
typedef long __blksize_t;
#else
typedef unsigned __nlink_t;
typedef int __blksize_t;
#endif

#ifdef __USE_FILE_OFFSET64
typedef __int64_t __off_t, __blkcnt_t;
typedef __uint64_t __ino_t, __rlim_t, __fsblkcnt_t, __fsfilcnt_t;
#else
typedef long __off_t, __blkcnt_t;
typedef unsigned long __ino_t, __rlim_t, __fsblkcnt_t, __fsfilcnt_t;
#endif

#ifdef __USE_TIME_BITS64
typedef __int64_t __time_t;
#else
typedef long __time_t;
#endif

typedef struct {
	unsigned long __bits[128 / sizeof(long)];
} __sigset_t;

typedef struct {
	int __count;
	unsigned __value;
} __mbstate_t;

#endif
