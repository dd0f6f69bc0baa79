/* size_t and NULL, which many headers provide without the rest of <stddef.h>. */
#ifndef __size_t_defined
#define __size_t_defined
typedef __SIZE_TYPE__ size_t;
#endif

#ifndef NULL
#define NULL ((void *)0)
#endif
