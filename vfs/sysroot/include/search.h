#ifndef _SEARCH_H
#define _SEARCH_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;
typedef int (*__compar_fn_t)(const void *, const void *);
typedef enum { FIND, ENTER } ACTION;
typedef enum { preorder, postorder, endorder, leaf } VISIT;

typedef struct entry {
	char *key;
	void *data;
} ENTRY;

int hcreate(size_t);
ENTRY *hsearch(ENTRY, ACTION);
void hdestroy(void);
void *tsearch(const void *, void **, __compar_fn_t);
void *tdelete(const void *, void **, __compar_fn_t);
void *tfind(const void *, void *const *, __compar_fn_t);
void twalk(const void *, void (*)(const void *, VISIT, int));
void *lfind(const void *, const void *, size_t *, size_t, __compar_fn_t);
void *lsearch(const void *, void *, size_t *, size_t, __compar_fn_t);

#if defined __USE_XOPEN || defined __USE_MISC
void insque(void *, void *);
void remque(void *);
#endif

#ifdef __USE_GNU
void tdestroy(void *, void (*)(void *));
#endif

#endif
