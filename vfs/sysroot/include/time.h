#ifndef _TIME_H
#define _TIME_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#if defined __USE_POSIX199309 || defined __USE_ISOC11
#include <bits/timespec.h>
#endif
#ifdef __USE_POSIX199309
#include <bits/itimerspec.h>
struct sigevent;
#endif

struct tm {
	int tm_sec, tm_min, tm_hour;
	int tm_mday, tm_mon, tm_year;
	int tm_wday, tm_yday, tm_isdst;
#ifdef __USE_MISC
	long tm_gmtoff;
	const char *tm_zone;
#else
	long __tm_gmtoff;
	const char *__tm_zone;
#endif
};

typedef __time_t time_t;
typedef __clock_t clock_t;

#define CLOCKS_PER_SEC ((clock_t)1000000)

clock_t clock(void);
time_t time(time_t *) __TIME64(__time64);
double difftime(time_t, time_t) __TIME64(__difftime64) __attr_const;
time_t mktime(struct tm *) __TIME64(__mktime64);
struct tm *gmtime(const time_t *) __TIME64(__gmtime64);
struct tm *localtime(const time_t *) __TIME64(__localtime64);
char *asctime(const struct tm *);
char *ctime(const time_t *) __TIME64(__ctime64);
size_t strftime(char *, size_t, const char *, const struct tm *);

#ifdef __USE_POSIX
char *asctime_r(const struct tm *, char *);
char *ctime_r(const time_t *, char *) __TIME64(__ctime64_r);
void tzset(void);
extern char *tzname[2];
#endif

#if defined __USE_POSIX || defined __USE_ISOC2X
struct tm *gmtime_r(const time_t *, struct tm *) __TIME64(__gmtime64_r);
struct tm *localtime_r(const time_t *, struct tm *) __TIME64(__localtime64_r);
#endif

#ifdef __USE_POSIX199309
typedef __clockid_t clockid_t;
typedef __timer_t timer_t;

#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_THREAD_CPUTIME_ID 3
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_REALTIME_COARSE 5
#define CLOCK_MONOTONIC_COARSE 6
#define CLOCK_BOOTTIME 7
#define CLOCK_REALTIME_ALARM 8
#define CLOCK_BOOTTIME_ALARM 9
#define CLOCK_TAI 11
#define TIMER_ABSTIME 1

int nanosleep(const struct timespec *, struct timespec *) __TIME64(__nanosleep64);
int clock_getres(clockid_t, struct timespec *) __TIME64(__clock_getres64);
int clock_gettime(clockid_t, struct timespec *) __TIME64(__clock_gettime64);
int clock_settime(clockid_t, const struct timespec *) __TIME64(__clock_settime64);
int timer_create(clockid_t, struct sigevent *, timer_t *);
int timer_delete(timer_t);
int timer_getoverrun(timer_t);
int timer_settime(timer_t, int, const struct itimerspec *, struct itimerspec *) __TIME64(__timer_settime64);
int timer_gettime(timer_t, struct itimerspec *) __TIME64(__timer_gettime64);
#endif

#ifdef __USE_ISOC11
#define TIME_UTC 1

int timespec_get(struct timespec *, int) __TIME64(__timespec_get64);
#endif

#ifdef __USE_ISOC2X
int timespec_getres(struct timespec *, int) __TIME64(__timespec_getres64);
#endif

#if defined __USE_ISOC2X || defined __USE_MISC
time_t timegm(struct tm *) __TIME64(__timegm64);
#endif

#ifdef __USE_XOPEN2K
typedef __pid_t pid_t;

int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *) __TIME64(__clock_nanosleep_time64);
int clock_getcpuclockid(pid_t, clockid_t *);
#endif

#ifdef __USE_XOPEN2K8
typedef __locale_t locale_t;

size_t strftime_l(char *, size_t, const char *, const struct tm *, locale_t);
#endif

#ifdef __USE_XOPEN
char *strptime(const char *, const char *, struct tm *);
struct tm *getdate(const char *);
extern int getdate_err;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
extern int daylight;
extern long timezone;
#endif

#ifdef __USE_MISC
time_t timelocal(struct tm *) __TIME64(__mktime64);
int dysize(int);
#endif

#endif
