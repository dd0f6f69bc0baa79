#ifndef _SYS_SIGNALFD_H
#define _SYS_SIGNALFD_H 1

#include <bits/types.h>
#include <stdint.h>

typedef __sigset_t sigset_t;

struct signalfd_siginfo {
	uint32_t ssi_signo;
	int32_t ssi_errno, ssi_code;
	uint32_t ssi_pid, ssi_uid;
	int32_t ssi_fd;
	uint32_t ssi_tid, ssi_band, ssi_overrun, ssi_trapno;
	int32_t ssi_status, ssi_int;
	uint64_t ssi_ptr, ssi_utime, ssi_stime, ssi_addr;
	uint16_t ssi_addr_lsb;
	char __reserved[46];
};

#define SFD_NONBLOCK 04000
#define SFD_CLOEXEC 02000000
int signalfd(int, const sigset_t *, int);

#endif
