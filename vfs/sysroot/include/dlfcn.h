#ifndef _DLFCN_H
#define _DLFCN_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;
#define RTLD_LOCAL 0
#define RTLD_LAZY 0x1
#define RTLD_NOW 0x2
#define RTLD_BINDING_MASK 0x3
#define RTLD_NOLOAD 0x4
#define RTLD_DEEPBIND 0x8
#define RTLD_GLOBAL 0x100
#define RTLD_NODELETE 0x1000
#define RTLD_DEFAULT ((void *)0)
#define RTLD_NEXT ((void *)-1L)
void *dlopen(const char *, int);
int dlclose(void *);
void *dlsym(void *, const char *);
char *dlerror(void);

#ifdef __USE_GNU
typedef long Lmid_t;
#define LM_ID_NEWLM (-1)
#define LM_ID_BASE 0

typedef struct {
	const char *dli_fname;
	void *dli_fbase;
	const char *dli_sname;
	void *dli_saddr;
} Dl_info;

void *dlmopen(Lmid_t, const char *, int);
void *dlvsym(void *, const char *, const char *);
int dladdr(const void *, Dl_info *);
int dlinfo(void *, int, void *);
enum { RTLD_DI_LMID = 1, RTLD_DI_LINKMAP, RTLD_DI_ORIGIN = 6 };
#endif

#endif
