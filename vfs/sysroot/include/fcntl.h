#ifndef _FCNTL_H
#define _FCNTL_H 1

#include <bits/types.h>
#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <bits/seek.h>
#include <bits/stat.h>
#endif
#ifdef __USE_MISC
#include <bits/access.h>
#endif
#ifdef __USE_GNU
#include <bits/iovec.h>
#endif

typedef __mode_t mode_t;
typedef __off_t off_t;
typedef __pid_t pid_t;

struct flock {
	short l_type, l_whence;
	__off_t l_start, l_len;
	__pid_t l_pid;
};

#ifdef __USE_XOPEN2K8
typedef __time_t time_t;
#endif

#ifdef __USE_LARGEFILE64
typedef __off64_t off64_t;

struct flock64 {
	short l_type, l_whence;
	__off64_t l_start, l_len;
	__pid_t l_pid;
};
#endif

#define O_RDONLY 0
#define O_WRONLY 01
#define O_RDWR 02
#define O_ACCMODE 03
#define O_CREAT 0100
#define O_EXCL 0200
#define O_NOCTTY 0400
#define O_TRUNC 01000
#define O_APPEND 02000
#define O_NDELAY 04000
#define O_NONBLOCK 04000
#define O_ASYNC 020000
#define O_FSYNC 04010000
#define O_SYNC 04010000

#ifdef __USE_POSIX199309
#define O_DSYNC 010000
#define O_RSYNC 04010000
#endif

#ifdef __USE_XOPEN2K8
#define O_CLOEXEC 02000000
#if defined __aarch64__
#define O_DIRECTORY 040000
#define O_NOFOLLOW 0100000
#else
#define O_DIRECTORY 0200000
#define O_NOFOLLOW 0400000
#endif
#endif

#ifdef __USE_MISC
#define FAPPEND 02000
#define FNDELAY 04000
#define FNONBLOCK 04000
#define FASYNC 020000
#endif

#ifdef __USE_LARGEFILE64
#if defined __i386__
#define O_LARGEFILE 0100000
#else
#define O_LARGEFILE 0
#endif
#endif

#ifdef __USE_GNU
#define O_NOATIME 01000000
#define O_PATH 010000000
#if defined __aarch64__
#define O_DIRECT 0200000
#define O_TMPFILE 020040000
#else
#define O_DIRECT 040000
#define O_TMPFILE 020200000
#endif
#endif

#define F_DUPFD 0
#define F_RDLCK 0
#define F_GETFD 1
#define F_WRLCK 1
#define F_SETFD 2
#define F_UNLCK 2
#define F_GETFL 3
#define F_EXLCK 4
#define F_SETFL 4
#define F_SHLCK 8
#define FD_CLOEXEC 1
#if defined __i386__
#define F_GETLK64 12
#define F_SETLK64 13
#define F_SETLKW64 14
#else
#define F_GETLK64 5
#define F_SETLK64 6
#define F_SETLKW64 7
#endif

#ifdef __USE_XOPEN2K8
#define F_DUPFD_CLOEXEC 1030
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
#define F_SETOWN 8
#define F_GETOWN 9
#endif

#ifdef __USE_GNU
#define F_SEAL_SEAL 1
#define F_SEAL_SHRINK 2
#define F_SEAL_GROW 4
#define F_SEAL_WRITE 8
#define F_SETSIG 10
#define F_GETSIG 11
#define F_SETOWN_EX 15
#define F_GETOWN_EX 16
#define F_SEAL_FUTURE_WRITE 16
#define F_OFD_GETLK 36
#define F_OFD_SETLK 37
#define F_OFD_SETLKW 38
#define F_SETLEASE 1024
#define F_GETLEASE 1025
#define F_NOTIFY 1026
#define F_SETPIPE_SZ 1031
#define F_GETPIPE_SZ 1032
#define F_ADD_SEALS 1033
#define F_GET_SEALS 1034
#define F_GET_RW_HINT 1035
#define F_SET_RW_HINT 1036
#define F_GET_FILE_RW_HINT 1037
#define F_SET_FILE_RW_HINT 1038
#endif

#if defined __USE_FILE_OFFSET64 && !defined __LP64__
#define F_GETLK 12
#define F_SETLK 13
#define F_SETLKW 14
#else
#define F_GETLK 5
#define F_SETLK 6
#define F_SETLKW 7
#endif

int fcntl(int, int, ...) __LFS_TIME64(fcntl64, __fcntl_time64);
int open(const char *, int, ...) __LFS(open64);
int creat(const char *, mode_t) __LFS(creat64);

#ifdef __USE_XOPEN2K
#define POSIX_FADV_NORMAL 0
#define POSIX_FADV_RANDOM 0x1
#define POSIX_FADV_SEQUENTIAL 0x2
#define POSIX_FADV_WILLNEED 0x3
#define POSIX_FADV_DONTNEED 0x4
#define POSIX_FADV_NOREUSE 0x5

int posix_fadvise(int, __off_t, __off_t, int) __LFS(posix_fadvise64);
int posix_fallocate(int, __off_t, __off_t) __LFS(posix_fallocate64);
#endif

#ifdef __USE_XOPEN2K8
#define AT_FDCWD (-100)
#define AT_SYMLINK_NOFOLLOW 0x100
#define AT_EACCESS 0x200
#define AT_REMOVEDIR 0x200
#define AT_SYMLINK_FOLLOW 0x400

int openat(int, const char *, int, ...) __LFS(openat64);
#endif

#ifdef __USE_MISC
#define LOCK_SH 0x1
#define LOCK_EX 0x2
#define LOCK_NB 0x4
#define LOCK_UN 0x8
#endif

#ifdef __USE_LARGEFILE64
int fcntl64(int, int, ...) __TIME64(__fcntl_time64);
int open64(const char *, int, ...);
int creat64(const char *, mode_t);
#endif

#ifdef __USE_GNU
#define AT_STATX_SYNC_AS_STAT 0
#define AT_NO_AUTOMOUNT 0x800
#define AT_EMPTY_PATH 0x1000
#define AT_STATX_FORCE_SYNC 0x2000
#define AT_STATX_DONT_SYNC 0x4000
#define AT_STATX_SYNC_TYPE 0x6000
#define AT_RECURSIVE 0x8000
#define FALLOC_FL_KEEP_SIZE 0x1
#define FALLOC_FL_PUNCH_HOLE 0x2
#define FALLOC_FL_NO_HIDE_STALE 0x4
#define FALLOC_FL_COLLAPSE_RANGE 0x8
#define FALLOC_FL_ZERO_RANGE 0x10
#define FALLOC_FL_INSERT_RANGE 0x20
#define FALLOC_FL_UNSHARE_RANGE 0x40
#define SPLICE_F_MOVE 0x1
#define SPLICE_F_NONBLOCK 0x2
#define SPLICE_F_MORE 0x4
#define SPLICE_F_GIFT 0x8
#define SYNC_FILE_RANGE_WAIT_BEFORE 0x1
#define SYNC_FILE_RANGE_WRITE 0x2
#define SYNC_FILE_RANGE_WAIT_AFTER 0x4
#define SYNC_FILE_RANGE_WRITE_AND_WAIT 0x7

int fallocate(int, int, __off_t, __off_t) __LFS(fallocate64);
__ssize_t readahead(int, __off64_t, size_t);
int sync_file_range(int, __off64_t, __off64_t, unsigned);
__ssize_t splice(int, __off64_t *, int, __off64_t *, size_t, unsigned);
__ssize_t vmsplice(int, const struct iovec *, size_t, unsigned);
__ssize_t tee(int, int, size_t, unsigned);
int openat64(int, const char *, int, ...);
int posix_fadvise64(int, __off64_t, __off64_t, int);
int posix_fallocate64(int, __off64_t, __off64_t);
int fallocate64(int, int, __off64_t, __off64_t);
#endif

#endif
