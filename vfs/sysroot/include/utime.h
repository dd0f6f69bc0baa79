#ifndef _UTIME_H
#define _UTIME_H 1

#include <bits/types.h>

struct utimbuf {
	__time_t actime, modtime;
};

int utime(const char *, const struct utimbuf *) __TIME64(__utime64);

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __time_t time_t;
#endif

#endif
