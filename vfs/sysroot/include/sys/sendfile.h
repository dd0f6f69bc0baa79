#ifndef _SYS_SENDFILE_H
#define _SYS_SENDFILE_H 1

#include <bits/types.h>
#include <sys/types.h>

ssize_t sendfile(int, int, __off_t *, size_t) __LFS(sendfile64);

#ifdef __USE_LARGEFILE64
ssize_t sendfile64(int, int, __off64_t *, size_t);
#endif

#endif
