// provides: __dso_handle
//
// The handle names this executable or library when it registers a handler, so that
// the handler can run, or be forgotten, when a library is unloaded.

void *__dso_handle = &__dso_handle;

__attribute__((weak, visibility("default"))) void __cxa_finalize(void *);

__attribute__((destructor)) static void finalize(void)
{
    if (__cxa_finalize)
        __cxa_finalize(__dso_handle);
}
