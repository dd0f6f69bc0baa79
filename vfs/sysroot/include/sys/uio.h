#ifndef _SYS_UIO_H
#define _SYS_UIO_H 1

#include <bits/types.h>
#include <bits/iovec.h>
#include <sys/types.h>

#define UIO_MAXIOV 1024
ssize_t readv(int, const struct iovec *, int);
ssize_t writev(int, const struct iovec *, int);

#ifdef __USE_MISC
ssize_t preadv(int, const struct iovec *, int, __off_t) __LFS(preadv64);
ssize_t pwritev(int, const struct iovec *, int, __off_t) __LFS(pwritev64);
#endif

#ifdef __USE_GNU
#define RWF_HIPRI 1
#define RWF_DSYNC 2
#define RWF_SYNC 4
#define RWF_NOWAIT 8
#define RWF_APPEND 16
ssize_t preadv2(int, const struct iovec *, int, __off_t, int) __LFS(preadv64v2);
ssize_t pwritev2(int, const struct iovec *, int, __off_t, int) __LFS(pwritev64v2);
ssize_t preadv64(int, const struct iovec *, int, __off64_t);
ssize_t pwritev64(int, const struct iovec *, int, __off64_t);
ssize_t process_vm_readv(pid_t, const struct iovec *, unsigned long, const struct iovec *, unsigned long, unsigned long);
ssize_t process_vm_writev(pid_t, const struct iovec *, unsigned long, const struct iovec *, unsigned long, unsigned long);
#if defined __x86_64__
#define RWF_NOAPPEND 32
#endif
#endif

#endif
