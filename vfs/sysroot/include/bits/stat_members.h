/* The members of struct stat and struct stat64, which are the kernel's. The
   includer defines __STAT64 for the layout with wide offsets on i686. */
#ifdef __USE_XOPEN2K8
#define __STAT_TIME(x) struct timespec st_##x##tim
#else
#define __STAT_TIME(x) __time_t st_##x##time; unsigned long st_##x##timensec
#endif

__dev_t st_dev;
#if defined __x86_64__
__ino_t st_ino;
__nlink_t st_nlink;
__mode_t st_mode;
__uid_t st_uid;
__gid_t st_gid;
__dev_t st_rdev;
__off_t st_size;
__blksize_t st_blksize;
__blkcnt_t st_blocks;
__STAT_TIME(a); __STAT_TIME(m); __STAT_TIME(c);
long __reserved[3];
#elif defined __LP64__ || defined __USE_TIME_BITS64
__ino_t st_ino;
__mode_t st_mode;
__nlink_t st_nlink;
__uid_t st_uid;
__gid_t st_gid;
__dev_t st_rdev;
#ifdef __LP64__
__dev_t __pad;
#endif

__off_t st_size;
__blksize_t st_blksize;
__blkcnt_t st_blocks;
__STAT_TIME(a); __STAT_TIME(m); __STAT_TIME(c);
#ifdef __LP64__
long __reserved;
#endif
#else
int __pad1;
#ifdef __STAT64
unsigned long __short_ino;
#else
__ino_t st_ino;
#endif

__mode_t st_mode;
__nlink_t st_nlink;
__uid_t st_uid;
__gid_t st_gid;
__dev_t st_rdev;
int __pad2;
#ifdef __STAT64
__off64_t st_size;
__blksize_t st_blksize;
__blkcnt64_t st_blocks;
__STAT_TIME(a); __STAT_TIME(m); __STAT_TIME(c);
__ino64_t st_ino;
#else
__off_t st_size;
__blksize_t st_blksize;
__blkcnt_t st_blocks;
__STAT_TIME(a); __STAT_TIME(m); __STAT_TIME(c);
long __reserved[2];
#endif
#endif

#undef __STAT_TIME
#undef __STAT64
