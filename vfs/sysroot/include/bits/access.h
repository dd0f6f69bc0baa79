/* What <unistd.h> and <fcntl.h> both provide. */
#ifndef _BITS_ACCESS_H
#define _BITS_ACCESS_H 1

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

#if defined __USE_MISC || defined __USE_XOPEN
#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3
int lockf(int, int, __off_t) __LFS(lockf64);
#ifdef __USE_LARGEFILE64
int lockf64(int, int, __off64_t);
#endif
#endif

#endif
