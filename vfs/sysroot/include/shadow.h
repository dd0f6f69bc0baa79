#ifndef _SHADOW_H
#define _SHADOW_H 1

#include <bits/types.h>
#include <paths.h>

typedef __SIZE_TYPE__ size_t;

struct spwd {
	char *sp_namp, *sp_pwdp;
	long sp_lstchg, sp_min, sp_max, sp_warn, sp_inact, sp_expire;
	unsigned long sp_flag;
};

void setspent(void);
void endspent(void);
struct spwd *getspent(void);
struct spwd *getspnam(const char *);
int lckpwdf(void);
int ulckpwdf(void);

#ifdef __USE_MISC
int getspnam_r(const char *, struct spwd *, char *, size_t, struct spwd **);
#endif

#endif
