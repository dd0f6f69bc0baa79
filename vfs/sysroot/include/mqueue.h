#ifndef _MQUEUE_H
#define _MQUEUE_H 1

#include <bits/types.h>
#include <bits/sigevent.h>
#include <bits/timespec.h>
#include <fcntl.h>
#include <sys/types.h>

typedef int mqd_t;

struct mq_attr {
	long mq_flags, mq_maxmsg, mq_msgsize, mq_curmsgs;
	long __reserved[4];
};

mqd_t mq_open(const char *, int, ...);
int mq_close(mqd_t);
int mq_unlink(const char *);
int mq_getattr(mqd_t, struct mq_attr *);
int mq_setattr(mqd_t, const struct mq_attr *, struct mq_attr *);
int mq_notify(mqd_t, const struct sigevent *);
int mq_send(mqd_t, const char *, size_t, unsigned);
ssize_t mq_receive(mqd_t, char *, size_t, unsigned *);

#ifdef __USE_XOPEN2K
int mq_timedsend(mqd_t, const char *, size_t, unsigned, const struct timespec *) __TIME64(__mq_timedsend_time64);
ssize_t mq_timedreceive(mqd_t, char *, size_t, unsigned *, const struct timespec *) __TIME64(__mq_timedreceive_time64);
#endif

#endif
