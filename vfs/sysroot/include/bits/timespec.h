#ifndef _BITS_TIMESPEC_H
#define _BITS_TIMESPEC_H 1

struct timespec {
	__time_t tv_sec;
	long tv_nsec;
#ifdef __USE_TIME_BITS64
	int : 32;
#endif
};

#endif
