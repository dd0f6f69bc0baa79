#ifndef _AIO_H
#define _AIO_H 1

#include <bits/types.h>
#include <bits/sigevent.h>
#include <bits/timespec.h>
#include <sys/types.h>

struct aiocb {
	int aio_fildes, aio_lio_opcode, aio_reqprio;
	volatile void *aio_buf;
	size_t aio_nbytes;
	struct sigevent aio_sigevent;
	long __before[sizeof(long) == 8 ? 4 : 5];
	union { __off_t aio_offset; __off64_t __wide_offset; };
	char __after[32];
};

#define SIGEV_SIGNAL 0
#define SIGEV_NONE 1
#define SIGEV_THREAD 2
#define SIGEV_THREAD_ID 4
#define AIO_CANCELED 0
#define AIO_NOTCANCELED 1
#define AIO_ALLDONE 2
#define LIO_READ 0
#define LIO_WAIT 0
#define LIO_NOWAIT 1
#define LIO_WRITE 1
#define LIO_NOP 2
int aio_read(struct aiocb *) __LFS(aio_read64);
int aio_write(struct aiocb *) __LFS(aio_write64);
int aio_error(const struct aiocb *) __LFS(aio_error64);
ssize_t aio_return(struct aiocb *) __LFS(aio_return64);
int aio_cancel(int, struct aiocb *) __LFS(aio_cancel64);
int aio_fsync(int, struct aiocb *) __LFS(aio_fsync64);
int aio_suspend(const struct aiocb *const[], int, const struct timespec *) __LFS_TIME64(aio_suspend64, __aio_suspend_time64);
int lio_listio(int, struct aiocb *const[], int, struct sigevent *) __LFS(lio_listio64);

#endif
