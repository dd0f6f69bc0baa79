/* Aligned memory for vectors. */
#ifndef _MM_MALLOC_H_INCLUDED
#define _MM_MALLOC_H_INCLUDED 1

#include <stdlib.h>

extern int posix_memalign(void **, size_t, size_t);

static __inline__ void *_mm_malloc(size_t __size, size_t __align)
{
    void *__p;
    if (__align == 1 || __align == 2 || __align == 4)
        return malloc(__size);
    return posix_memalign(&__p, __align, __size) ? NULL : __p;
}

static __inline__ void _mm_free(void *__p) { free(__p); }

#endif
