#ifndef _MNTENT_H
#define _MNTENT_H 1

#include <bits/types.h>
#include <paths.h>

typedef struct _IO_FILE FILE;

struct mntent {
	char *mnt_fsname, *mnt_dir, *mnt_type, *mnt_opts;
	int mnt_freq, mnt_passno;
};

#define MNTTAB "/etc/fstab"
#define MOUNTED _PATH_MOUNTED
#define MNTTYPE_IGNORE "ignore"
#define MNTTYPE_NFS "nfs"
#define MNTTYPE_SWAP "swap"
#define MNTOPT_RO "ro"
#define MNTOPT_RW "rw"
FILE *setmntent(const char *, const char *);
struct mntent *getmntent(FILE *);
int addmntent(FILE *, const struct mntent *);
int endmntent(FILE *);
char *hasmntopt(const struct mntent *, const char *);

#ifdef __USE_MISC
struct mntent *getmntent_r(FILE *, struct mntent *, char *, int);
#endif

#endif
