#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H 1

#include <bits/types.h>
#if defined __USE_POSIX199506 || defined __USE_XOPEN
#include <bits/pthread_types.h>
#endif
#ifdef __USE_MISC
#include <endian.h>
#include <sys/select.h>
#endif

typedef __SIZE_TYPE__ size_t;
typedef __ssize_t ssize_t;
typedef __off_t off_t;
typedef __ino_t ino_t;
typedef __dev_t dev_t;
typedef __mode_t mode_t;
typedef __nlink_t nlink_t;
typedef __uid_t uid_t;
typedef __gid_t gid_t;
typedef __pid_t pid_t;
typedef __time_t time_t;
typedef __clockid_t clockid_t;
typedef __timer_t timer_t;
typedef __blkcnt_t blkcnt_t;
typedef __fsblkcnt_t fsblkcnt_t;
typedef __fsfilcnt_t fsfilcnt_t;
typedef __int8_t int8_t;
typedef __int16_t int16_t;
typedef __int32_t int32_t;
typedef __int64_t int64_t;
typedef __uint8_t u_int8_t;
typedef __uint16_t u_int16_t;
typedef __uint32_t u_int32_t;
typedef __uint64_t u_int64_t;
typedef __PTRDIFF_TYPE__ register_t;

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
typedef __id_t id_t;
typedef __clock_t clock_t;
typedef __blksize_t blksize_t;
#endif

#ifdef __USE_XOPEN
typedef __useconds_t useconds_t;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
typedef __key_t key_t;
typedef __suseconds_t suseconds_t;
#endif

#ifdef __USE_MISC
typedef unsigned char u_char;
typedef unsigned short u_short, ushort;
typedef unsigned u_int, uint;
typedef unsigned long u_long, ulong;
typedef __int64_t quad_t, loff_t;
typedef __uint64_t u_quad_t;
typedef int daddr_t;
typedef char *caddr_t;
#endif

#ifdef __USE_LARGEFILE64
typedef __off64_t off64_t;
typedef __ino64_t ino64_t;
typedef __blkcnt64_t blkcnt64_t;
typedef __fsblkcnt64_t fsblkcnt64_t;
typedef __fsfilcnt64_t fsfilcnt64_t;
#endif

#endif
