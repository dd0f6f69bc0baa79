#ifndef _DIRENT_H
#define _DIRENT_H 1

#include <bits/types.h>
#ifdef __USE_MISC
#include <bits/posix_limits.h>
#endif

typedef struct __dirstream DIR;

struct dirent {
	__ino_t d_ino;
	__off_t d_off;
	unsigned short d_reclen;
	unsigned char d_type;
	char d_name[256];
};

#define _D_EXACT_NAMLEN(entry) __builtin_strlen((entry)->d_name)
#define _DIRENT_HAVE_D_OFF
#define _DIRENT_HAVE_D_RECLEN
#define _DIRENT_HAVE_D_TYPE
#define d_fileno d_ino

#ifdef __USE_XOPEN2K8
typedef __SIZE_TYPE__ size_t;
#endif

#ifdef __USE_XOPEN
typedef __ino_t ino_t;
#endif

#ifdef __USE_MISC
#define DT_UNKNOWN 0
#define DT_FIFO 1
#define DT_CHR 2
#define DT_DIR 4
#define DT_BLK 6
#define DT_REG 8
#define DT_LNK 10
#define DT_SOCK 12
#define DT_WHT 14
#define MAXNAMLEN 255
#define IFTODT(mode) ((mode) >> 12 & 15)
#define DTTOIF(type) ((type) << 12)
#endif

#ifdef __USE_LARGEFILE64
struct dirent64 {
	__ino64_t d_ino;
	__off64_t d_off;
	unsigned short d_reclen;
	unsigned char d_type;
	char d_name[256];
};
#endif

#ifdef __USE_GNU
typedef __ino64_t ino64_t;
#endif

DIR *opendir(const char *);
int closedir(DIR *);
struct dirent *readdir(DIR *) __LFS(readdir64);
void rewinddir(DIR *);

#ifdef __USE_POSIX
int readdir_r(DIR *, struct dirent *, struct dirent **) __LFS(readdir64_r);
#endif

#ifdef __USE_XOPEN2K8
DIR *fdopendir(int);
int dirfd(DIR *);
int scandir(const char *, struct dirent ***, int (*)(const struct dirent *), int (*)(const struct dirent **, const struct dirent **)) __LFS(scandir64);
int alphasort(const struct dirent **, const struct dirent **) __LFS(alphasort64);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
void seekdir(DIR *, long);
long telldir(DIR *);
#endif

#ifdef __USE_LARGEFILE64
struct dirent64 *readdir64(DIR *);
#endif

#ifdef __USE_GNU
int versionsort(const struct dirent **, const struct dirent **) __LFS(versionsort64);
int scandir64(const char *, struct dirent64 ***, int (*)(const struct dirent64 *), int (*)(const struct dirent64 **, const struct dirent64 **));
int alphasort64(const struct dirent64 **, const struct dirent64 **);
int versionsort64(const struct dirent64 **, const struct dirent64 **);
#endif

#endif
