#ifndef _SYS_STAT_H
#define _SYS_STAT_H 1

#include <bits/types.h>
#include <bits/stat.h>

#define S_ISFIFO(mode) (((mode) & 0170000) == 0010000)
#define S_ISCHR(mode) (((mode) & 0170000) == 0020000)
#define S_ISDIR(mode) (((mode) & 0170000) == 0040000)
#define S_ISBLK(mode) (((mode) & 0170000) == 0060000)
#define S_ISREG(mode) (((mode) & 0170000) == 0100000)
#define S_ISLNK(mode) (((mode) & 0170000) == 0120000)

#ifdef __USE_POSIX199309
#define S_TYPEISMQ(info) ((void)(info), 0)
#define S_TYPEISSEM(info) ((void)(info), 0)
#define S_TYPEISSHM(info) ((void)(info), 0)
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __dev_t dev_t;
typedef __ino_t ino_t;
typedef __mode_t mode_t;
typedef __nlink_t nlink_t;
typedef __uid_t uid_t;
typedef __gid_t gid_t;
typedef __off_t off_t;
typedef __time_t time_t;

#define S_ISSOCK(mode) (((mode) & 0170000) == 0140000)
#endif

#ifdef __USE_XOPEN
typedef __blksize_t blksize_t;
typedef __blkcnt_t blkcnt_t;
#endif

#ifdef __USE_MISC
#define S_IEXEC 0100
#define S_IWRITE 0200
#define S_IREAD 0400
#define ACCESSPERMS 0777
#define ALLPERMS 07777
#define DEFFILEMODE 0666
#define S_BLKSIZE 01000
#endif

int stat(const char *, struct stat *) __LFS_TIME64(stat64, __stat64_time64);
int fstat(int, struct stat *) __LFS_TIME64(fstat64, __fstat64_time64);
int chmod(const char *, __mode_t);
int mkdir(const char *, __mode_t);
int mkfifo(const char *, __mode_t);
__mode_t umask(__mode_t);

#ifdef __USE_POSIX199309
int fchmod(int, __mode_t);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
int lstat(const char *, struct stat *) __LFS_TIME64(lstat64, __lstat64_time64);
#endif

#ifdef __USE_XOPEN2K8
int fstatat(int, const char *, struct stat *, int) __LFS_TIME64(fstatat64, __fstatat64_time64);
int fchmodat(int, const char *, __mode_t, int);
int mkdirat(int, const char *, __mode_t);
int mkfifoat(int, const char *, __mode_t);
int utimensat(int, const char *, const struct timespec[2], int) __TIME64(__utimensat64);
int futimens(int, const struct timespec[2]) __TIME64(__futimens64);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
int mknod(const char *, __mode_t, __dev_t);
#endif

#if defined __USE_XOPEN2K8XSI || defined __USE_MISC
int mknodat(int, const char *, __mode_t, __dev_t);
#endif

#ifdef __USE_MISC
int lchmod(const char *, __mode_t);
#endif

#ifdef __USE_LARGEFILE64
int stat64(const char *, struct stat64 *) __TIME64(__stat64_time64);
int fstat64(int, struct stat64 *) __TIME64(__fstat64_time64);
#endif

#ifdef __USE_GNU
int lstat64(const char *, struct stat64 *) __TIME64(__lstat64_time64);
int fstatat64(int, const char *, struct stat64 *, int) __TIME64(__fstatat64_time64);
#endif

#ifdef __USE_GNU
struct statx_timestamp {
	long long tv_sec;
	unsigned tv_nsec;
	int __reserved;
};

struct statx {
	unsigned stx_mask, stx_blksize;
	unsigned long long stx_attributes;
	unsigned stx_nlink, stx_uid, stx_gid;
	unsigned short stx_mode;
	unsigned long long stx_ino, stx_size, stx_blocks, stx_attributes_mask;
	struct statx_timestamp stx_atime, stx_btime, stx_ctime, stx_mtime;
	unsigned stx_rdev_major, stx_rdev_minor, stx_dev_major, stx_dev_minor;
	unsigned long long stx_mnt_id, __reserved[13];
};

#define STATX_TYPE 0x1U
#define STATX_MODE 0x2U
#define STATX_ATTR_COMPRESSED 0x4
#define STATX_NLINK 0x4U
#define STATX_UID 0x8U
#define STATX_ATTR_IMMUTABLE 0x10
#define STATX_GID 0x10U
#define STATX_ATIME 0x20U
#define STATX_ATTR_APPEND 0x20
#define STATX_ATTR_NODUMP 0x40
#define STATX_MTIME 0x40U
#define STATX_CTIME 0x80U
#define STATX_INO 0x100U
#define STATX_SIZE 0x200U
#define STATX_BLOCKS 0x400U
#define STATX_BASIC_STATS 0x7ffU
#define STATX_ATTR_ENCRYPTED 0x800
#define STATX_BTIME 0x800U
#define STATX_ALL 0xfffU
#define STATX_ATTR_AUTOMOUNT 0x1000
#define STATX_MNT_ID 0x1000U
#define STATX_ATTR_MOUNT_ROOT 0x2000
#define STATX_ATTR_VERITY 0x100000
#define STATX_ATTR_DAX 0x200000

int statx(int, const char *, int, unsigned, struct statx *);
#endif

#endif
