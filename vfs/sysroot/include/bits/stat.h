#ifndef _BITS_STAT_H
#define _BITS_STAT_H 1

#include <bits/file_mode.h>

#ifdef __USE_XOPEN2K8
#include <bits/timespec.h>
#define st_atime st_atim.tv_sec
#define st_mtime st_mtim.tv_sec
#define st_ctime st_ctim.tv_sec
#endif

struct stat {
#ifdef __USE_FILE_OFFSET64
#define __STAT64
#endif
#include <bits/stat_members.h>
};

#ifdef __USE_LARGEFILE64
struct stat64 {
#define __STAT64
#include <bits/stat_members.h>
};
#endif

#endif
