#ifndef _SYS_UN_H
#define _SYS_UN_H 1

#include <bits/types.h>
#include <bits/sockaddr.h>
#ifdef __USE_MISC
#include <string.h>
#endif

struct sockaddr_un {
	sa_family_t sun_family;
	char sun_path[108];
};

#ifdef __USE_MISC
#define SUN_LEN(address) (sizeof(sa_family_t) + strlen((address)->sun_path))
#endif

#endif
