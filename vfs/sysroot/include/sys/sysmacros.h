#ifndef _SYS_SYSMACROS_H
#define _SYS_SYSMACROS_H 1

#include <bits/types.h>

unsigned gnu_dev_major(__dev_t) __attr_const;
unsigned gnu_dev_minor(__dev_t) __attr_const;
__dev_t gnu_dev_makedev(unsigned, unsigned) __attr_const;

#define major(device) gnu_dev_major(device)
#define minor(device) gnu_dev_minor(device)
#define makedev(high, low) gnu_dev_makedev(high, low)

#endif
