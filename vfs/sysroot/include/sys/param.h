#ifndef _SYS_PARAM_H
#define _SYS_PARAM_H 1

#include <bits/types.h>
#include <bits/size_t.h>
#include <endian.h>
#include <limits.h>
#include <signal.h>
#include <sys/types.h>

#define NAME_MAX 255
#define PATH_MAX 4096
#define NGROUPS_MAX 65536
#define PIPE_BUF 4096
#define NBBY 8
#define MAXSYMLINKS 20
#define MAXHOSTNAMELEN 64
#define MAXPATHLEN 4096
#define NOFILE 256
#define NGROUPS 65536
#define NCARGS 131072
#define CANBSIZ 255
#define DEV_BSIZE 512
#define HZ 100
#if defined __aarch64__
#define EXEC_PAGESIZE 65536
#else
#define EXEC_PAGESIZE 4096
#endif

#define MIN(a, b) (((a)<(b))?(a):(b))
#define MAX(a, b) (((a)>(b))?(a):(b))
#define howmany(x, unit) (((x) + (unit) - 1) / (unit))
#define roundup(x, unit) (howmany(x, unit) * (unit))
#define powerof2(x) (((x) & ((x) - 1)) == 0)
#define setbit(bytes, i) ((bytes)[(i) / NBBY] |= 1 << (i) % NBBY)
#define clrbit(bytes, i) ((bytes)[(i) / NBBY] &= ~(1 << (i) % NBBY))
#define isset(bytes, i) ((bytes)[(i) / NBBY] & 1 << (i) % NBBY)
#define isclr(bytes, i) (!isset(bytes, i))

#endif
