#ifndef _STDIO_H
#define _STDIO_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#include <bits/seek.h>

/* Only the size is public. The type is complete because programs declare FILE objects. */
struct _IO_FILE {
#ifdef __LP64__
	long __state[27];
#else
	long __state[37];
#endif
};

typedef struct _IO_FILE FILE;

typedef struct {
	__off_t __position;
	__mbstate_t __state;
} fpos_t;

#define EOF (-1)
#define BUFSIZ 8192
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define FOPEN_MAX 16
#define FILENAME_MAX 4096
#define TMP_MAX 238328
#define L_tmpnam 20

#ifdef __USE_POSIX
#define L_ctermid 9
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __off_t off_t;
#endif

#ifdef __USE_XOPEN2K8
typedef __ssize_t ssize_t;
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
typedef __builtin_va_list va_list;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
#define P_tmpdir "/tmp"
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_GNU
#define L_cuserid 9
#endif

#ifdef __USE_LARGEFILE64
typedef struct {
	__off64_t __position;
	__mbstate_t __state;
} fpos64_t;
#endif

#ifdef __USE_GNU
typedef __off64_t off64_t;

#define RENAME_NOREPLACE 1
#define RENAME_EXCHANGE 2
#define RENAME_WHITEOUT 4
#define SEEK_DATA 3
#define SEEK_HOLE 4
#endif

extern FILE *stdin, *stdout, *stderr;

#define stdin stdin
#define stdout stdout
#define stderr stderr

/* Files and streams. */
int remove(const char *);
int rename(const char *, const char *);
FILE *tmpfile(void) __LFS(tmpfile64);
char *tmpnam(char *);
FILE *fopen(const char *, const char *) __LFS(fopen64);
FILE *freopen(const char *, const char *, FILE *) __LFS(freopen64);
int fclose(FILE *);
int fflush(FILE *);
int feof(FILE *);
int ferror(FILE *);
void clearerr(FILE *);
void rewind(FILE *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
int fseek(FILE *, long, int);
long ftell(FILE *);
int fgetpos(FILE *, fpos_t *) __LFS(fgetpos64);
int fsetpos(FILE *, const fpos_t *) __LFS(fsetpos64);
void perror(const char *);

#ifdef __USE_POSIX
char *ctermid(char *);
FILE *fdopen(int, const char *);
int fileno(FILE *);
#endif

#ifdef __USE_POSIX2
FILE *popen(const char *, const char *);
int pclose(FILE *);
#endif

#ifdef __USE_POSIX199506
int ftrylockfile(FILE *);
void flockfile(FILE *);
void funlockfile(FILE *);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
int fseeko(FILE *, __off_t, int) __LFS(fseeko64);
__off_t ftello(FILE *) __LFS(ftello64);
#endif

#ifdef __USE_XOPEN2K8
int renameat(int, const char *, int, const char *);
FILE *fmemopen(void *, size_t, const char *);
FILE *open_memstream(char **, size_t *);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
char *tempnam(const char *, const char *);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_GNU
char *cuserid(char *);
#endif

#ifdef __USE_MISC
char *tmpnam_r(char *);
int fflush_unlocked(FILE *);
int feof_unlocked(FILE *);
int ferror_unlocked(FILE *);
int fileno_unlocked(FILE *);
void setlinebuf(FILE *);
void clearerr_unlocked(FILE *);
void setbuffer(FILE *, char *, size_t);
#endif

#ifdef __USE_LARGEFILE64
FILE *tmpfile64(void);
FILE *fopen64(const char *, const char *);
FILE *freopen64(const char *, const char *, FILE *);
int fseeko64(FILE *, __off64_t, int);
__off64_t ftello64(FILE *);
int fgetpos64(FILE *, fpos64_t *);
int fsetpos64(FILE *, const fpos64_t *);
#endif

#ifdef __USE_GNU
int renameat2(int, const char *, int, const char *, unsigned);
int fcloseall(void);
#endif

/* Formatted input and output. */
int printf(const char *, ...) __attr_printf(1, 2);
int fprintf(FILE *, const char *, ...) __attr_printf(2, 3);
int sprintf(char *, const char *, ...) __attr_printf(2, 3);
int vprintf(const char *, __builtin_va_list) __attr_printf(1, 0);
int vfprintf(FILE *, const char *, __builtin_va_list) __attr_printf(2, 0);
int vsprintf(char *, const char *, __builtin_va_list) __attr_printf(2, 0);
int scanf(const char *, ...) __C99_SCANF(scanf) __attr_scanf(1, 2);
int fscanf(FILE *, const char *, ...) __C99_SCANF(fscanf) __attr_scanf(2, 3);
int sscanf(const char *, const char *, ...) __C99_SCANF(sscanf) __attr_scanf(2, 3);

#ifdef __USE_ISOC99
int vscanf(const char *, __builtin_va_list) __C99_SCANF(vscanf) __attr_scanf(1, 0);
int vfscanf(FILE *, const char *, __builtin_va_list) __C99_SCANF(vfscanf) __attr_scanf(2, 0);
int vsscanf(const char *, const char *, __builtin_va_list) __C99_SCANF(vsscanf) __attr_scanf(2, 0);
#endif

#if defined __USE_ISOC99 || defined __USE_XOPEN
int snprintf(char *, size_t, const char *, ...) __attr_printf(3, 4);
int vsnprintf(char *, size_t, const char *, __builtin_va_list) __attr_printf(3, 0);
#endif

#ifdef __USE_XOPEN2K8
int dprintf(int, const char *, ...) __attr_printf(2, 3);
int vdprintf(int, const char *, __builtin_va_list) __attr_printf(2, 0);
#endif

#ifdef __USE_GNU
int asprintf(char **, const char *, ...) __attr_printf(2, 3);
int vasprintf(char **, const char *, __builtin_va_list) __attr_printf(2, 0);
#endif

/* Characters, lines and blocks. */
int fgetc(FILE *);
int getc(FILE *);
int getchar(void);
int fputc(int, FILE *);
int putc(int, FILE *);
int ungetc(int, FILE *);
int putchar(int);
char *fgets(char *, int, FILE *);
int fputs(const char *, FILE *);
int puts(const char *);
size_t fread(void *, size_t, size_t, FILE *);
size_t fwrite(const void *, size_t, size_t, FILE *);

#ifdef __USE_POSIX199506
int getc_unlocked(FILE *);
int getchar_unlocked(void);
int putc_unlocked(int, FILE *);
int putchar_unlocked(int);
#endif

#ifdef __USE_XOPEN2K8
__ssize_t getdelim(char **, size_t *, int, FILE *);
__ssize_t getline(char **, size_t *, FILE *);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
int getw(FILE *);
int putw(int, FILE *);
#endif

#ifdef __USE_MISC
int fgetc_unlocked(FILE *);
int fputc_unlocked(int, FILE *);
size_t fread_unlocked(void *, size_t, size_t, FILE *);
size_t fwrite_unlocked(const void *, size_t, size_t, FILE *);
#endif

#ifdef __USE_GNU
char *fgets_unlocked(char *, int, FILE *);
int fputs_unlocked(const char *, FILE *);
#endif

#ifndef __USE_ISOC11
char *gets(char *);
#endif

#ifdef __USE_GNU
typedef __ssize_t cookie_read_function_t(void *, char *, size_t);
typedef __ssize_t cookie_write_function_t(void *, const char *, size_t);
typedef int cookie_seek_function_t(void *, __off64_t *, int);
typedef int cookie_close_function_t(void *);

typedef struct {
	cookie_read_function_t *read;
	cookie_write_function_t *write;
	cookie_seek_function_t *seek;
	cookie_close_function_t *close;
} cookie_io_functions_t;

FILE *fopencookie(void *, const char *, cookie_io_functions_t);
#endif

#endif
