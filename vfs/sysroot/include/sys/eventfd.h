#ifndef _SYS_EVENTFD_H
#define _SYS_EVENTFD_H 1

#include <bits/types.h>
#include <stdint.h>

typedef uint64_t eventfd_t;
#define EFD_SEMAPHORE 01
#define EFD_NONBLOCK 04000
#define EFD_CLOEXEC 02000000
int eventfd(unsigned, int);
int eventfd_read(int, eventfd_t *);
int eventfd_write(int, eventfd_t);

#endif
