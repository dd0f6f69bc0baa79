#ifndef _SYS_SELECT_H
#define _SYS_SELECT_H 1

#include <bits/types.h>
#include <bits/timeval.h>
#ifdef __USE_XOPEN2K
#include <bits/timespec.h>
#endif

typedef __time_t time_t;
typedef __suseconds_t suseconds_t;
typedef __sigset_t sigset_t;

#define FD_SETSIZE 1024
#define __NFDBITS (8 * (int)sizeof(long))

#ifdef __USE_MISC
#define NFDBITS __NFDBITS

typedef long fd_mask;
#endif

typedef struct {
#ifdef __USE_XOPEN
	long fds_bits[FD_SETSIZE / __NFDBITS];
#else
	long __fds_bits[FD_SETSIZE / __NFDBITS];
#endif
} fd_set;

#ifdef __USE_XOPEN
#define __FD_WORD(fd, set) ((set)->fds_bits[(fd) / __NFDBITS])
#else
#define __FD_WORD(fd, set) ((set)->__fds_bits[(fd) / __NFDBITS])
#endif
#define __FD_BIT(fd) ((long)(1UL << (fd) % __NFDBITS))
#define FD_SET(fd, set) ((void)(__FD_WORD(fd, set) |= __FD_BIT(fd)))
#define FD_CLR(fd, set) ((void)(__FD_WORD(fd, set) &= ~__FD_BIT(fd)))
#define FD_ISSET(fd, set) ((__FD_WORD(fd, set) & __FD_BIT(fd)) != 0)
#define FD_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(fd_set)))

int select(int, fd_set *, fd_set *, fd_set *, struct timeval *) __TIME64(__select64);

#ifdef __USE_XOPEN2K
int pselect(int, fd_set *, fd_set *, fd_set *, const struct timespec *, const sigset_t *) __TIME64(__pselect64);
#endif

#endif
