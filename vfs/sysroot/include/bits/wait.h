/* The options and status word of the wait functions. */
#ifndef _BITS_WAIT_H
#define _BITS_WAIT_H 1

#define WNOHANG 1
#define WUNTRACED 2

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#define WSTOPPED 0x2
#define WEXITED 0x4
#define WCONTINUED 0x8
#define WNOWAIT 0x1000000
#endif

#define WEXITSTATUS(status) (((status) >> 8) & 0xff)
#define WTERMSIG(status) ((status) & 0x7f)
#define WSTOPSIG(status) WEXITSTATUS(status)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) (WTERMSIG(status) - 1U < 0x7eU)
#define WIFSTOPPED(status) (((status) & 0xff) == 0x7f)
#ifdef WCONTINUED
#define WIFCONTINUED(status) ((status) == 0xffff)
#endif

#endif
