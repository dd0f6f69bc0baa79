#ifndef _SYS_MSG_H
#define _SYS_MSG_H 1

#include <bits/types.h>
#include <sys/ipc.h>

typedef __SIZE_TYPE__ size_t;
typedef __pid_t pid_t;
typedef __ssize_t ssize_t;
typedef __time_t time_t;
typedef unsigned long msgqnum_t, msglen_t;

struct msqid_ds {
	struct ipc_perm msg_perm;
	__IPC_TIME(msg_stime);
	__IPC_TIME(msg_rtime);
	__IPC_TIME(msg_ctime);
	unsigned long __bytes;
	msgqnum_t msg_qnum;
	msglen_t msg_qbytes;
	pid_t msg_lspid, msg_lrpid;
	long __reserved[2];
};

#define MSG_NOERROR 010000
int msgget(key_t, int);
int msgctl(int, int, struct msqid_ds *) __TIME64(__msgctl64);
int msgsnd(int, const void *, size_t, int);
ssize_t msgrcv(int, void *, size_t, long, int);

#ifdef __USE_GNU
#define MSG_EXCEPT 020000
#define MSG_COPY 040000
#endif

#endif
