/* The numbers of the system calls, under the C library's names and the kernel's. */
#ifndef _SYS_SYSCALL_H
#define _SYS_SYSCALL_H 1

#if defined __x86_64__
#include <bits/syscall_x86_64.h>
#elif defined __i386__
#include <bits/syscall_i686.h>
#else
#include <bits/syscall_generic.h>
#endif

#endif
