#ifndef _GLOB_H
#define _GLOB_H 1

#include <bits/types.h>

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
typedef __SIZE_TYPE__ size_t;
#endif

typedef struct {
	size_t gl_pathc;
	char **gl_pathv;
	size_t gl_offs;
	int gl_flags;
	void *__directory_functions[5];
} glob_t;

#if !defined __USE_POSIX2 || defined __USE_MISC
#define GLOB_MAGCHAR 256
#define GLOB_BRACE 1024
#define GLOB_NOMAGIC 2048
#define GLOB_TILDE 4096
#define GLOB_ONLYDIR 8192
#define GLOB_TILDE_CHECK 16384
#endif

#define GLOB_ERR 1
#define GLOB_NOSPACE 1
#define GLOB_ABORTED 2
#define GLOB_MARK 2
#define GLOB_NOMATCH 3
#define GLOB_NOSORT 4
#define GLOB_NOSYS 4
#define GLOB_DOOFFS 8
#define GLOB_NOCHECK 16
#define GLOB_APPEND 32
#define GLOB_NOESCAPE 64
#define GLOB_PERIOD 128

int glob(const char *, int, int (*)(const char *, int), glob_t *) __LFS_TIME64(glob64, __glob64_time64);
void globfree(glob_t *) __LFS_TIME64(globfree64, __globfree64_time64);

#ifdef __USE_GNU
#define GLOB_ABEND 2
#endif

#endif
