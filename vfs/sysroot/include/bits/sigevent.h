#ifndef _BITS_SIGEVENT_H
#define _BITS_SIGEVENT_H 1

#include <bits/thread_types.h>

union sigval {
	int sival_int;
	void *sival_ptr;
};

struct sigevent {
	union sigval sigev_value;
	int sigev_signo, sigev_notify;
	union {
		int __pad[(56 - sizeof(void *)) / sizeof(int)];
		struct {
			void (*sigev_notify_function)(union sigval);
			__pthread_attr_t *sigev_notify_attributes;
		};
	};
};

#endif
