/* With _GNU_SOURCE the least stack size is that of the running machine. */
#ifndef _BITS_STACK_MIN_H
#define _BITS_STACK_MIN_H 1

#ifdef __USE_GNU
long __sysconf(int);
#define PTHREAD_STACK_MIN __sysconf(75)
#elif defined __aarch64__
#define PTHREAD_STACK_MIN 131072
#else
#define PTHREAD_STACK_MIN 16384
#endif

#endif
