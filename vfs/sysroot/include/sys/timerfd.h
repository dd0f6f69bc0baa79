#ifndef _SYS_TIMERFD_H
#define _SYS_TIMERFD_H 1

#include <bits/types.h>
#include <bits/itimerspec.h>
#include <time.h>

#define TFD_TIMER_ABSTIME 01
#define TFD_TIMER_CANCEL_ON_SET 02
#define TFD_NONBLOCK 04000
#define TFD_CLOEXEC 02000000
int timerfd_create(__clockid_t, int);
int timerfd_settime(int, int, const struct itimerspec *, struct itimerspec *) __TIME64(__timerfd_settime64);
int timerfd_gettime(int, struct itimerspec *) __TIME64(__timerfd_gettime64);

#endif
