#ifndef _SYS_SYSINFO_H
#define _SYS_SYSINFO_H 1

#include <bits/types.h>

struct sysinfo {
	long uptime;
	unsigned long loads[3];
	unsigned long totalram, freeram, sharedram, bufferram, totalswap, freeswap;
	unsigned short procs;
	unsigned long totalhigh, freehigh;
	unsigned mem_unit;
	char __reserved[16 - 2 * sizeof(long)];
};

#define SI_LOAD_SHIFT 16
int sysinfo(struct sysinfo *);
int get_nprocs(void);
int get_nprocs_conf(void);
long get_phys_pages(void);
long get_avphys_pages(void);

#endif
