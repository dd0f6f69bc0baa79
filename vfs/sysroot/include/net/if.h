#ifndef _NET_IF_H
#define _NET_IF_H 1

#include <bits/types.h>
#ifdef __USE_MISC
#include <sys/socket.h>
#endif

#define IF_NAMESIZE 16

struct if_nameindex {
	unsigned if_index;
	char *if_name;
};

unsigned if_nametoindex(const char *);
char *if_indextoname(unsigned, char *);
struct if_nameindex *if_nameindex(void);
void if_freenameindex(struct if_nameindex *);

#ifdef __USE_MISC
#define IFNAMSIZ 16
#define IFHWADDRLEN 6
#define IFF_UP 0x1
#define IFF_BROADCAST 0x2
#define IFF_DEBUG 0x4
#define IFF_LOOPBACK 0x8
#define IFF_POINTOPOINT 0x10
#define IFF_NOTRAILERS 0x20
#define IFF_RUNNING 0x40
#define IFF_NOARP 0x80
#define IFF_PROMISC 0x100
#define IFF_ALLMULTI 0x200
#define IFF_MASTER 0x400
#define IFF_SLAVE 0x800
#define IFF_MULTICAST 0x1000
#define IFF_PORTSEL 0x2000
#define IFF_AUTOMEDIA 0x4000
#define IFF_DYNAMIC 0x8000
#endif

#ifdef __USE_MISC
struct ifmap {
	unsigned long mem_start, mem_end;
	unsigned short base_addr;
	unsigned char irq, dma, port;
};

struct ifreq {
	char ifr_name[IFNAMSIZ];
	union {
		struct sockaddr ifr_addr, ifr_dstaddr, ifr_broadaddr, ifr_netmask, ifr_hwaddr;
		short ifr_flags;
		int ifr_ifindex, ifr_metric, ifr_mtu, ifr_qlen;
		struct ifmap ifr_map;
		char ifr_slave[IFNAMSIZ], ifr_newname[IFNAMSIZ];
		char *ifr_data;
	};
};

/* Programs test for these members with #ifdef. */
#define ifr_addr ifr_addr
#define ifr_hwaddr ifr_hwaddr
#define ifr_netmask ifr_netmask
#define ifr_flags ifr_flags
#define ifr_ifindex ifr_ifindex
#define ifr_mtu ifr_mtu

struct ifconf {
	int ifc_len;
	union { char *ifc_buf; struct ifreq *ifc_req; };
};
#endif

#endif
