#ifndef _IFADDRS_H
#define _IFADDRS_H 1

#include <bits/types.h>
#include <sys/socket.h>

struct ifaddrs {
	struct ifaddrs *ifa_next;
	char *ifa_name;
	unsigned ifa_flags;
	struct sockaddr *ifa_addr, *ifa_netmask;
	union { struct sockaddr *ifa_broadaddr, *ifa_dstaddr; };
	void *ifa_data;
};

/* Programs test for these members with #ifdef. */
#define ifa_broadaddr ifa_broadaddr
#define ifa_dstaddr ifa_dstaddr

int getifaddrs(struct ifaddrs **);
void freeifaddrs(struct ifaddrs *);

#endif
