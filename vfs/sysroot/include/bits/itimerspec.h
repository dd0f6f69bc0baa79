#ifndef _BITS_ITIMERSPEC_H
#define _BITS_ITIMERSPEC_H 1

#include <bits/timespec.h>

struct itimerspec {
	struct timespec it_interval, it_value;
};

#endif
