// provides: atexit at_quick_exit pthread_atfork __pthread_atfork __stack_chk_fail_local
//
// The functions that glibc leaves to each program and library.

typedef void handler(void);

extern void *__dso_handle;

#pragma GCC visibility push(default)
int __cxa_atexit(handler *, void *, void *);
int __cxa_at_quick_exit(handler *, void *);
int __register_atfork(handler *, handler *, handler *, void *);
_Noreturn void __stack_chk_fail(void);
#pragma GCC visibility pop

int atexit(handler *f) { return __cxa_atexit(f, 0, __dso_handle); }

int at_quick_exit(handler *f) { return __cxa_at_quick_exit(f, __dso_handle); }

int pthread_atfork(handler *prepare, handler *parent, handler *child)
{
    return __register_atfork(prepare, parent, child, __dso_handle);
}

int __pthread_atfork(handler *, handler *, handler *) __attribute__((alias("pthread_atfork")));

void __stack_chk_fail_local(void) { __stack_chk_fail(); }
