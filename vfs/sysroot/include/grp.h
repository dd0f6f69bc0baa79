#ifndef _GRP_H
#define _GRP_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;

struct group {
	char *gr_name, *gr_passwd;
	__gid_t gr_gid;
	char **gr_mem;
};

struct group *getgrgid(__gid_t);
struct group *getgrnam(const char *);

#ifdef __USE_POSIX
int getgrgid_r(__gid_t, struct group *, char *, size_t, struct group **);
int getgrnam_r(const char *, struct group *, char *, size_t, struct group **);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __gid_t gid_t;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
struct group *getgrent(void);
void setgrent(void);
void endgrent(void);
#endif

#ifdef __USE_MISC
int setgroups(size_t, const __gid_t *);
int initgroups(const char *, __gid_t);
int getgrouplist(const char *, __gid_t, __gid_t *, int *);
#endif

#endif
