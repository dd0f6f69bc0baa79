#ifndef _MONETARY_H
#define _MONETARY_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;
typedef __ssize_t ssize_t;
ssize_t strfmon(char *, size_t, const char *, ...);

#ifdef __USE_XOPEN2K8
typedef __locale_t locale_t;
ssize_t strfmon_l(char *, size_t, locale_t, const char *, ...);
#endif

#endif
