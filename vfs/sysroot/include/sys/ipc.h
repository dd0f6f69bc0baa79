#ifndef _SYS_IPC_H
#define _SYS_IPC_H 1

#include <bits/types.h>

typedef __uid_t uid_t;
typedef __gid_t gid_t;
typedef __mode_t mode_t;
typedef __key_t key_t;

struct ipc_perm {
	key_t __key;
	uid_t uid;
	gid_t gid;
	uid_t cuid;
	gid_t cgid;
	mode_t mode;
	int __sequence;
	long __reserved[2];
};

/* On i686 the kernel keeps a word after each 32-bit time, for its upper half. */
#if defined __LP64__ || defined __USE_TIME_BITS64
#define __IPC_TIME(name) __time_t name
#else
#define __IPC_TIME(name) __time_t name, __##name##_high
#endif

#define IPC_PRIVATE ((key_t)0)
#define IPC_RMID 0
#define IPC_SET 01
#define IPC_STAT 02
#define IPC_CREAT 01000
#define IPC_EXCL 02000
#define IPC_NOWAIT 04000
key_t ftok(const char *, int);

#ifdef __USE_GNU
#define IPC_INFO 03
#endif

#endif
