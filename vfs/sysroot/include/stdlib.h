#ifndef _STDLIB_H
#define _STDLIB_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <bits/wait.h>
#endif
#if defined __USE_XOPEN || defined __USE_MISC
#include <sys/types.h>
#endif
#ifdef __USE_MISC
#include <alloca.h>
#endif

typedef __wchar_t wchar_t;
typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647

#ifdef __USE_ISOC99
typedef struct { long long quot, rem; } lldiv_t;
#endif

#ifdef __USE_GNU
typedef __locale_t locale_t;
#endif

/* Numbers. */
double atof(const char *) __attr_pure;
int atoi(const char *) __attr_pure;
long atol(const char *) __attr_pure;
double strtod(const char *, char **);
long strtol(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
int abs(int) __attr_const;
long labs(long) __attr_const;
div_t div(int, int) __attr_const;
ldiv_t ldiv(long, long) __attr_const;

#ifdef __USE_ISOC99
long long atoll(const char *) __attr_pure;
float strtof(const char *, char **);
long double strtold(const char *, char **);
long long strtoll(const char *, char **, int);
unsigned long long strtoull(const char *, char **, int);
long long llabs(long long) __attr_const;
lldiv_t lldiv(long long, long long) __attr_const;
#endif

#ifdef __USE_ISOC2X
int strfromd(char *, size_t, const char *, double);
int strfromf(char *, size_t, const char *, float);
int strfroml(char *, size_t, const char *, long double);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
long a64l(const char *) __attr_pure;
char *l64a(long);
#endif

#if defined __USE_XOPEN_BEFORE_2K8 || defined __USE_MISC
char *ecvt(double, int, int *, int *);
char *fcvt(double, int, int *, int *);
char *gcvt(double, int, char *);
#endif

#ifdef __USE_MISC
long long strtoq(const char *, char **, int);
unsigned long long strtouq(const char *, char **, int);
int ecvt_r(double, int, int *, int *, char *, size_t);
int fcvt_r(double, int, int *, int *, char *, size_t);
#endif

#ifdef __USE_GNU
double strtod_l(const char *, char **, locale_t);
float strtof_l(const char *, char **, locale_t);
long double strtold_l(const char *, char **, locale_t);
long strtol_l(const char *, char **, int, locale_t);
unsigned long strtoul_l(const char *, char **, int, locale_t);
long long strtoll_l(const char *, char **, int, locale_t);
unsigned long long strtoull_l(const char *, char **, int, locale_t);
#endif

/* Random numbers. */
int rand(void);
void srand(unsigned);

#ifdef __USE_POSIX199506
int rand_r(unsigned *);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
void srandom(unsigned);
long random(void);
long lrand48(void);
long mrand48(void);
char *initstate(unsigned, char *, size_t);
char *setstate(char *);
double drand48(void);
double erand48(unsigned short[3]);
long nrand48(unsigned short[3]);
long jrand48(unsigned short[3]);
void srand48(long);
unsigned short *seed48(unsigned short[3]);
void lcong48(unsigned short[7]);
#endif

#ifdef __USE_MISC
struct random_data {
	__int32_t *fptr, *rptr, *state;
	int rand_type, rand_deg, rand_sep;
	__int32_t *end_ptr;
};

int random_r(struct random_data *, __int32_t *);
int srandom_r(unsigned, struct random_data *);
int initstate_r(unsigned, char *, size_t, struct random_data *);
int setstate_r(char *, struct random_data *);

struct drand48_data {
	unsigned short __state[8];
	unsigned long long __multiplier;
};

int drand48_r(struct drand48_data *, double *);
int lrand48_r(struct drand48_data *, long *);
int mrand48_r(struct drand48_data *, long *);
int srand48_r(long, struct drand48_data *);
#endif

/* Memory. */
void *malloc(size_t) __attr_malloc;
void *calloc(size_t, size_t) __attr_malloc;
void *realloc(void *, size_t);
void free(void *);

#ifdef __USE_ISOC11
void *aligned_alloc(size_t, size_t) __attr_malloc;
#endif

#ifdef __USE_XOPEN2K
int posix_memalign(void **, size_t, size_t);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
void *valloc(size_t) __attr_malloc;
#endif

#ifdef __USE_MISC
void *reallocarray(void *, size_t, size_t);
#endif

/* The process and its surroundings. */
void abort(void) __attr_noreturn;
void exit(int) __attr_noreturn;
int atexit(void (*)(void));
char *getenv(const char *);
int system(const char *);

#ifdef __USE_ISOC99
void _Exit(int) __attr_noreturn;
#endif

#ifdef __USE_ISOC11
void quick_exit(int) __attr_noreturn;
int at_quick_exit(void (*)(void));
#endif

#ifdef __USE_XOPEN2K
int unsetenv(const char *);
int setenv(const char *, const char *, int);
#endif

#ifdef __USE_XOPEN2K8
char *mkdtemp(char *);
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
int mkstemp(char *) __LFS(mkstemp64);
int getsubopt(char **, char *const *, char **);
#endif

#ifdef __USE_XOPEN
int grantpt(int);
int unlockpt(int);
char *ptsname(int);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
int putenv(char *);
char *realpath(const char *, char *);
#endif

#ifdef __USE_XOPEN2KXSI
int posix_openpt(int);
#endif

#if defined __USE_XOPEN_BEFORE_2K8 || defined __USE_MISC
char *mktemp(char *);
#endif

#ifdef __USE_MISC
int on_exit(void (*)(int, void *), void *);
int rpmatch(const char *);
int clearenv(void);
int mkstemps(char *, int) __LFS(mkstemps64);
int getloadavg(double[], int);
#endif

#ifdef __USE_GNU
char *secure_getenv(const char *);
char *canonicalize_file_name(const char *);
int getpt(void);
int mkostemp(char *, int) __LFS(mkostemp64);
int mkostemps(char *, int, int) __LFS(mkostemps64);
int ptsname_r(int, char *, size_t);
int mkstemp64(char *);
int mkstemps64(char *, int);
int mkostemp64(char *, int);
int mkostemps64(char *, int, int);
#endif

/* Searching and sorting. */
typedef int (*__compar_fn_t)(const void *, const void *);

void *bsearch(const void *, const void *, size_t, size_t, __compar_fn_t);
void qsort(void *, size_t, size_t, __compar_fn_t);

#ifdef __USE_GNU
typedef __compar_fn_t comparison_fn_t;

void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
#endif

/* Multibyte characters. */
size_t __ctype_get_mb_cur_max(void);

#define MB_CUR_MAX (__ctype_get_mb_cur_max())

int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t wcstombs(char *, const wchar_t *, size_t);

#endif
