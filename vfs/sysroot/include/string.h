#ifndef _STRING_H
#define _STRING_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#ifdef __USE_MISC
#include <strings.h>
#endif

void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t) __attr_pure;
void *memchr(const void *, int, size_t) __attr_pure;
size_t strlen(const char *) __attr_pure;
char *strcpy(char *, const char *);
char *strcat(char *, const char *);
char *strtok(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *strncat(char *, const char *, size_t);
int strcmp(const char *, const char *) __attr_pure;
int strcoll(const char *, const char *) __attr_pure;
int strncmp(const char *, const char *, size_t) __attr_pure;
char *strchr(const char *, int) __attr_pure;
char *strrchr(const char *, int) __attr_pure;
char *strstr(const char *, const char *) __attr_pure;
char *strpbrk(const char *, const char *) __attr_pure;
size_t strspn(const char *, const char *) __attr_pure;
size_t strcspn(const char *, const char *) __attr_pure;
size_t strxfrm(char *, const char *, size_t);
char *strerror(int);

#ifdef __USE_POSIX
char *strtok_r(char *, const char *, char **);
#endif

#if defined __USE_ISOC2X || defined __USE_XOPEN2K8
char *strndup(const char *, size_t) __attr_malloc;
#endif

#if defined __USE_ISOC2X || defined __USE_XOPEN2K8 || defined __USE_XOPEN
char *strdup(const char *) __attr_malloc;
#endif

#if defined __USE_ISOC2X || defined __USE_XOPEN || defined __USE_MISC
void *memccpy(void *, const void *, int, size_t);
#endif

#ifdef __USE_XOPEN2K8
typedef __locale_t locale_t;

size_t strnlen(const char *, size_t) __attr_pure;
char *stpcpy(char *, const char *);
char *stpncpy(char *, const char *, size_t);
char *strsignal(int);
int strcoll_l(const char *, const char *, locale_t);
size_t strxfrm_l(char *, const char *, size_t, locale_t);
char *strerror_l(int, locale_t);
#endif

#ifdef __USE_MISC
void explicit_bzero(void *, size_t);
char *strsep(char **, const char *);
#endif

#ifdef __USE_GNU
void *mempcpy(void *, const void *, size_t);
void *memrchr(const void *, int, size_t) __attr_pure;
void *rawmemchr(const void *, int) __attr_pure;
void *memmem(const void *, size_t, const void *, size_t) __attr_pure;
int strverscmp(const char *, const char *) __attr_pure;
char *strchrnul(const char *, int) __attr_pure;
char *strcasestr(const char *, const char *) __attr_pure;
const char *strerrorname_np(int);
const char *strerrordesc_np(int);
const char *sigabbrev_np(int);
const char *sigdescr_np(int);
#endif

#ifdef __USE_GNU
char *strerror_r(int, char *, size_t);
#ifndef basename
char *basename(const char *);
#endif
#define strdupa(string) strndupa(string, (size_t)-1)
#define strndupa(string, limit) __extension__({ \
	const char *__from = (string); \
	size_t __length = strnlen(__from, limit); \
	char *__to = __builtin_alloca(__length + 1); \
	__to[__length] = 0; \
	(char *)memcpy(__to, __from, __length); \
})
#elif defined __USE_XOPEN2K
int strerror_r(int, char *, size_t) __asm__("__xpg_strerror_r");
#endif

#endif
