#ifndef _UTMPX_H
#define _UTMPX_H 1

#include <bits/types.h>
#include <sys/time.h>

typedef __pid_t pid_t;

struct utmpx {
	short ut_type;
	__pid_t ut_pid;
	char ut_line[32], ut_id[4], ut_user[32], ut_host[256];
	short __exit_status[2];
#if defined __aarch64__ || defined __i386__
	long ut_session;
	struct timeval ut_tv;
#else
	int ut_session;
	struct { int tv_sec, tv_usec; } ut_tv;
#endif
	int ut_addr_v6[4];
	char __reserved[20];
};

#define EMPTY 0
#define BOOT_TIME 2
#define NEW_TIME 3
#define OLD_TIME 4
#define INIT_PROCESS 5
#define LOGIN_PROCESS 6
#define USER_PROCESS 7
#define DEAD_PROCESS 8
void setutxent(void);
void endutxent(void);
struct utmpx *getutxent(void);
struct utmpx *getutxid(const struct utmpx *);
struct utmpx *getutxline(const struct utmpx *);
struct utmpx *pututxline(const struct utmpx *);

#ifdef __USE_GNU
#define RUN_LVL 1
#endif

#endif
