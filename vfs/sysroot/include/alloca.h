#ifndef _ALLOCA_H
#define _ALLOCA_H 1

#include <bits/types.h>

typedef __SIZE_TYPE__ size_t;

#undef alloca
#define alloca(size) __builtin_alloca(size)

#endif
