#ifndef _PWD_H
#define _PWD_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;

struct passwd {
	char *pw_name, *pw_passwd;
	__uid_t pw_uid;
	__gid_t pw_gid;
	char *pw_gecos, *pw_dir, *pw_shell;
};

struct passwd *getpwuid(__uid_t);
struct passwd *getpwnam(const char *);

#ifdef __USE_POSIX
int getpwuid_r(__uid_t, struct passwd *, char *, size_t, struct passwd **);
int getpwnam_r(const char *, struct passwd *, char *, size_t, struct passwd **);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __uid_t uid_t;
typedef __gid_t gid_t;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
struct passwd *getpwent(void);
void setpwent(void);
void endpwent(void);
#endif

#ifdef __USE_MISC
int getpwent_r(struct passwd *, char *, size_t, struct passwd **);
#endif

#endif
