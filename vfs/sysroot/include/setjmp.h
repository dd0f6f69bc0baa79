#ifndef _SETJMP_H
#define _SETJMP_H 1

#include <bits/types.h>
#include <bits/jmp_buf.h>

typedef struct __jmp_buf_tag jmp_buf[1];
int setjmp(jmp_buf) __attr_twice;
int _setjmp(jmp_buf) __attr_twice;
int __sigsetjmp(struct __jmp_buf_tag *, int) __attr_twice;
void longjmp(jmp_buf, int) __attr_noreturn;

#ifdef __USE_POSIX
typedef struct __jmp_buf_tag sigjmp_buf[1];
void siglongjmp(jmp_buf, int) __attr_noreturn;
#define sigsetjmp(env, save_mask) __sigsetjmp(env, save_mask)
#endif

#if defined __USE_XOPEN || defined __USE_MISC
void _longjmp(jmp_buf, int) __attr_noreturn;
#endif

/* The function saves the signal mask, as in BSD; the macro does not. */
#define setjmp(env) _setjmp(env)

#endif
