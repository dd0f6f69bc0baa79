#ifndef _FTW_H
#define _FTW_H 1

#include <bits/types.h>
#include <sys/stat.h>
#include <sys/types.h>

#define FTW_F 0
#define FTW_D 1
#define FTW_DNR 2
#define FTW_NS 3

int ftw(const char *, int (*)(const char *, const struct stat *, int), int) __LFS_TIME64(ftw64, __ftw64_time64);

#ifdef __USE_XOPEN
#define FTW_PHYS 1
#define FTW_MOUNT 2
#define FTW_CHDIR 4
#define FTW_DP 5
#define FTW_SLN 6
#define FTW_DEPTH 8

struct FTW {
	int base, level;
};

int nftw(const char *, int (*)(const char *, const struct stat *, int, struct FTW *), int, int) __LFS_TIME64(nftw64, __nftw64_time64);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
#define FTW_SL 4
#endif

#ifdef __USE_GNU
#define FTW_CONTINUE 0
#define FTW_STOP 1
#define FTW_SKIP_SUBTREE 2
#define FTW_SKIP_SIBLINGS 3
#define FTW_ACTIONRETVAL 16
#endif

#endif
