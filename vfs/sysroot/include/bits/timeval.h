#ifndef _BITS_TIMEVAL_H
#define _BITS_TIMEVAL_H 1

struct timeval {
	__time_t tv_sec;
	__time_t tv_usec;
};

#endif
