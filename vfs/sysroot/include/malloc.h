#ifndef _MALLOC_H
#define _MALLOC_H 1

#include <bits/types.h>
#include <stddef.h>
#include <stdio.h>

void *malloc(size_t) __attr_malloc;
void *valloc(size_t) __attr_malloc;
void *pvalloc(size_t) __attr_malloc;
void *calloc(size_t, size_t) __attr_malloc;
void *memalign(size_t, size_t) __attr_malloc;
void *realloc(void *, size_t);
void *reallocarray(void *, size_t, size_t);
void free(void *);
size_t malloc_usable_size(void *);
int malloc_trim(size_t);
void malloc_stats(void);
int malloc_info(int, FILE *);

#define M_ARENA_MAX (-8)
#define M_ARENA_TEST (-7)
#define M_PERTURB (-6)
#define M_CHECK_ACTION (-5)
#define M_MMAP_MAX (-4)
#define M_MMAP_THRESHOLD (-3)
#define M_TOP_PAD (-2)
#define M_TRIM_THRESHOLD (-1)
#define M_MXFAST 1
#define M_NLBLKS 2
#define M_GRAIN 3
#define M_KEEP 4

int mallopt(int, int);

struct mallinfo {
	int arena, ordblks, smblks, hblks, hblkhd, usmblks, fsmblks, uordblks, fordblks, keepcost;
};

struct mallinfo2 {
	size_t arena, ordblks, smblks, hblks, hblkhd, usmblks, fsmblks, uordblks, fordblks, keepcost;
};

struct mallinfo mallinfo(void);
struct mallinfo2 mallinfo2(void);

#endif
