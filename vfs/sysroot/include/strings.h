#ifndef _STRINGS_H
#define _STRINGS_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;

int strcasecmp(const char *, const char *) __attr_pure;
int strncasecmp(const char *, const char *, size_t) __attr_pure;

#ifdef __USE_XOPEN2K8
typedef __locale_t locale_t;
int strcasecmp_l(const char *, const char *, locale_t);
int strncasecmp_l(const char *, const char *, size_t, locale_t);
#endif

#ifdef __USE_MISC
int ffsl(long) __attr_const;
int ffsll(long long) __attr_const;
#endif

#if defined __USE_MISC || !defined __USE_XOPEN2K8 || defined __USE_XOPEN2K8XSI
int ffs(int) __attr_const;
#endif

#if defined __USE_MISC || !defined __USE_XOPEN2K8
int bcmp(const void *, const void *, size_t) __attr_pure;
void bcopy(const void *, void *, size_t);
void bzero(void *, size_t);
char *index(const char *, int) __attr_pure;
char *rindex(const char *, int) __attr_pure;
#endif

#endif
