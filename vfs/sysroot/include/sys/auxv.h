#ifndef _SYS_AUXV_H
#define _SYS_AUXV_H 1

#include <bits/types.h>
#include <elf.h>

unsigned long getauxval(unsigned long);

#endif
