#ifndef _UCONTEXT_H
#define _UCONTEXT_H 1

#include <bits/types.h>
#include <sys/ucontext.h>

int getcontext(ucontext_t *) __attr_twice;
int setcontext(const ucontext_t *);
int swapcontext(ucontext_t *, const ucontext_t *) __attr_twice;
void makecontext(ucontext_t *, void (*)(void), int, ...);

#endif
