#ifndef _SYS_STATFS_H
#define _SYS_STATFS_H 1

#include <bits/types.h>

struct statfs {
	__ssize_t f_type, f_bsize;
	__fsblkcnt_t f_blocks, f_bfree, f_bavail;
	__fsfilcnt_t f_files, f_ffree;
	struct { int __val[2]; } f_fsid;
	__ssize_t f_namelen, f_frsize, f_flags, f_spare[4];
};

int statfs(const char *, struct statfs *) __LFS(statfs64);
int fstatfs(int, struct statfs *) __LFS(fstatfs64);

#endif
