#ifndef _WCHAR_H
#define _WCHAR_H 1

#include <bits/types.h>
#include <bits/size_t.h>

typedef __wchar_t wchar_t;
typedef __mbstate_t mbstate_t;
typedef __WINT_TYPE__ wint_t;
typedef struct _IO_FILE __FILE;

struct tm;

#define WCHAR_MIN __WCHAR_MIN__
#define WCHAR_MAX __WCHAR_MAX__
#define WEOF 0xffffffffU

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef struct _IO_FILE FILE;
#endif

#ifdef __USE_XOPEN2K8
typedef __locale_t locale_t;
#endif

/* Strings. */
size_t wcslen(const __wchar_t *);
wchar_t *wcscpy(wchar_t *, const __wchar_t *);
wchar_t *wcscat(wchar_t *, const __wchar_t *);
wchar_t *wcsncpy(wchar_t *, const __wchar_t *, size_t);
wchar_t *wcsncat(wchar_t *, const __wchar_t *, size_t);
wchar_t *wmemcpy(wchar_t *, const __wchar_t *, size_t);
wchar_t *wmemmove(wchar_t *, const __wchar_t *, size_t);
int wcscmp(const __wchar_t *, const __wchar_t *);
int wcscoll(const __wchar_t *, const __wchar_t *);
int wcsncmp(const __wchar_t *, const __wchar_t *, size_t);
int wmemcmp(const __wchar_t *, const __wchar_t *, size_t);
size_t wcsxfrm(wchar_t *, const __wchar_t *, size_t);
wchar_t *wcschr(const __wchar_t *, wchar_t);
wchar_t *wcsrchr(const __wchar_t *, wchar_t);
wchar_t *wcsstr(const __wchar_t *, const __wchar_t *);
wchar_t *wcspbrk(const __wchar_t *, const __wchar_t *);
size_t wcsspn(const __wchar_t *, const __wchar_t *);
size_t wcscspn(const __wchar_t *, const __wchar_t *);
wchar_t *wcstok(wchar_t *, const __wchar_t *, wchar_t **);
wchar_t *wmemchr(const __wchar_t *, wchar_t, size_t);
wchar_t *wmemset(wchar_t *, wchar_t, size_t);
size_t wcsftime(wchar_t *, size_t, const __wchar_t *, const struct tm *);

#ifdef __USE_XOPEN2K8
size_t wcsnlen(const __wchar_t *, size_t);
wchar_t *wcpcpy(wchar_t *, const __wchar_t *);
wchar_t *wcpncpy(wchar_t *, const __wchar_t *, size_t);
int wcscasecmp(const __wchar_t *, const __wchar_t *);
int wcsncasecmp(const __wchar_t *, const __wchar_t *, size_t);
int wcscoll_l(const __wchar_t *, const __wchar_t *, locale_t);
int wcscasecmp_l(const __wchar_t *, const __wchar_t *, locale_t);
int wcsncasecmp_l(const __wchar_t *, const __wchar_t *, size_t, locale_t);
size_t wcsxfrm_l(wchar_t *, const __wchar_t *, size_t, locale_t);
wchar_t *wcsdup(const __wchar_t *);
#endif

#ifdef __USE_XOPEN
wchar_t *wcswcs(const __wchar_t *, const __wchar_t *);
int wcwidth(wchar_t);
int wcswidth(const __wchar_t *, size_t);
#endif

#ifdef __USE_GNU
wchar_t *wmempcpy(wchar_t *, const __wchar_t *, size_t);
wchar_t *wcschrnul(const __wchar_t *, wchar_t);
#endif

/* Conversions. */
double wcstod(const __wchar_t *, wchar_t **);
long wcstol(const __wchar_t *, wchar_t **, int);
unsigned long wcstoul(const __wchar_t *, wchar_t **, int);
wint_t btowc(int);
int wctob(wint_t);
int mbsinit(const mbstate_t *);
size_t mbrlen(const char *, size_t, mbstate_t *);
size_t mbrtowc(wchar_t *, const char *, size_t, mbstate_t *);
size_t wcrtomb(char *, wchar_t, mbstate_t *);
size_t mbsrtowcs(wchar_t *, const char **, size_t, mbstate_t *);
size_t wcsrtombs(char *, const __wchar_t **, size_t, mbstate_t *);

#ifdef __USE_ISOC99
float wcstof(const __wchar_t *, wchar_t **);
long double wcstold(const __wchar_t *, wchar_t **);
long long wcstoll(const __wchar_t *, wchar_t **, int);
unsigned long long wcstoull(const __wchar_t *, wchar_t **, int);
#endif

#ifdef __USE_XOPEN2K8
size_t mbsnrtowcs(wchar_t *, const char **, size_t, size_t, mbstate_t *);
size_t wcsnrtombs(char *, const __wchar_t **, size_t, size_t, mbstate_t *);
#endif

/* Streams. */
wint_t fgetwc(__FILE *);
wint_t getwc(__FILE *);
wint_t getwchar(void);
wint_t fputwc(wchar_t, __FILE *);
wint_t putwc(wchar_t, __FILE *);
wint_t putwchar(wchar_t);
wint_t ungetwc(wint_t, __FILE *);
wchar_t *fgetws(wchar_t *, int, __FILE *);
int fputws(const __wchar_t *, __FILE *);

#ifdef __USE_ISOC99
int vwscanf(const __wchar_t *, __builtin_va_list) __C99_SCANF(vwscanf);
int vfwscanf(__FILE *, const __wchar_t *, __builtin_va_list) __C99_SCANF(vfwscanf);
int vswscanf(const __wchar_t *, const __wchar_t *, __builtin_va_list) __C99_SCANF(vswscanf);
#endif

#if defined __USE_ISOC99 || defined __USE_XOPEN
int fwide(__FILE *, int);
int wprintf(const __wchar_t *, ...);
int fwprintf(__FILE *, const __wchar_t *, ...);
int swprintf(wchar_t *, size_t, const __wchar_t *, ...);
int vwprintf(const __wchar_t *, __builtin_va_list);
int vfwprintf(__FILE *, const __wchar_t *, __builtin_va_list);
int vswprintf(wchar_t *, size_t, const __wchar_t *, __builtin_va_list);
int wscanf(const __wchar_t *, ...) __C99_SCANF(wscanf);
int fwscanf(__FILE *, const __wchar_t *, ...) __C99_SCANF(fwscanf);
int swscanf(const __wchar_t *, const __wchar_t *, ...) __C99_SCANF(swscanf);
#endif

#ifdef __USE_XOPEN2K8
__FILE *open_wmemstream(wchar_t **, size_t *);
#endif

#endif
