#ifndef _SYS_STATVFS_H
#define _SYS_STATVFS_H 1

#include <bits/types.h>

typedef __fsblkcnt_t fsblkcnt_t;
typedef __fsfilcnt_t fsfilcnt_t;

struct statvfs {
	unsigned long f_bsize, f_frsize;
	fsblkcnt_t f_blocks, f_bfree, f_bavail;
	fsfilcnt_t f_files, f_ffree, f_favail;
	union { unsigned long f_fsid, __padded_fsid[8 / sizeof(long)]; };
	unsigned long f_flag, f_namemax;
	int __reserved[6];
};

#define ST_RDONLY 0x1
#define ST_NOSUID 0x2
int statvfs(const char *, struct statvfs *) __LFS(statvfs64);
int fstatvfs(int, struct statvfs *) __LFS(fstatvfs64);

#ifdef __USE_GNU
#define ST_NODEV 0x4
#define ST_NOEXEC 0x8
#define ST_SYNCHRONOUS 0x10
#define ST_MANDLOCK 0x40
#define ST_WRITE 0x80
#define ST_APPEND 0x100
#define ST_IMMUTABLE 0x200
#define ST_NOATIME 0x400
#define ST_NODIRATIME 0x800
#define ST_RELATIME 0x1000
#endif

#endif
