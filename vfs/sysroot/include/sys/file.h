#ifndef _SYS_FILE_H
#define _SYS_FILE_H 1

#include <bits/types.h>
#include <fcntl.h>

#define LOCK_SH 0x1
#define LOCK_EX 0x2
#define LOCK_NB 0x4
#define LOCK_UN 0x8
#define L_SET 0
#define L_INCR 1
#define L_XTND 2
int flock(int, int);

#endif
