#ifndef _UNISTD_H
#define _UNISTD_H 1

#include <bits/types.h>
#include <bits/access.h>
#include <bits/confname.h>
#include <bits/posix_options.h>
#include <bits/seek.h>
#include <bits/size_t.h>
#ifdef __USE_POSIX2
#include <bits/getopt.h>
#endif

#if defined __USE_XOPEN2K8
#define _POSIX_VERSION 200809L
#define _XOPEN_VERSION 700
#elif defined __USE_XOPEN2K
#define _POSIX_VERSION 200112L
#define _XOPEN_VERSION 600
#else
#if defined __USE_POSIX199506
#define _POSIX_VERSION 199506L
#elif defined __USE_POSIX199309
#define _POSIX_VERSION 199309L
#else
#define _POSIX_VERSION 199009L
#endif
#if _XOPEN_SOURCE - 0 >= 500
#define _XOPEN_VERSION 500
#else
#define _XOPEN_VERSION 4
#endif
#endif
#define _POSIX2_VERSION (_POSIX_VERSION >= 199506L ? _POSIX_VERSION : 199209L)

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

typedef __ssize_t ssize_t;

#if defined __USE_XOPEN2K || defined __USE_XOPEN
typedef __uid_t uid_t;
typedef __gid_t gid_t;
typedef __off_t off_t;
typedef __pid_t pid_t;
typedef __useconds_t useconds_t;
typedef __INTPTR_TYPE__ intptr_t;
#endif

#if defined __USE_XOPEN || defined __USE_MISC
typedef __socklen_t socklen_t;
#endif

#ifdef __USE_MISC
#define L_SET 0
#define L_INCR 1
#define L_XTND 2
#endif

#ifdef __USE_GNU
#define SEEK_DATA 3
#define SEEK_HOLE 4

typedef __off64_t off64_t;

extern char **environ;

#define TEMP_FAILURE_RETRY(call) __extension__({ \
	long __result; \
	while ((__result = (long)(call)) == -1 && errno == EINTR) {} \
	__result; \
})
#endif

/* File descriptors. */
int close(int);
int dup(int);
int fsync(int);
int isatty(int);
int dup2(int, int);
int pipe(int[2]);
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
__off_t lseek(int, __off_t, int) __LFS(lseek64);
long fpathconf(int, int);
char *ttyname(int);
int ttyname_r(int, char *, size_t);
__pid_t tcgetpgrp(int);
int tcsetpgrp(int, __pid_t);

#ifdef __USE_POSIX199309
int fdatasync(int);
int ftruncate(int, __off_t) __LFS(ftruncate64);
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
int fchdir(int);
ssize_t pread(int, void *, size_t, __off_t) __LFS(pread64);
ssize_t pwrite(int, const void *, size_t, __off_t) __LFS(pwrite64);
int fchown(int, __uid_t, __gid_t);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
void sync(void);
#endif

#ifdef __USE_MISC
void closefrom(int);
#endif

#ifdef __USE_LARGEFILE64
__off64_t lseek64(int, __off64_t, int);
#endif

#ifdef __USE_GNU
int syncfs(int);
int dup3(int, int, int);
int pipe2(int[2], int);
int close_range(unsigned, unsigned, int);
ssize_t copy_file_range(int, __off64_t *, int, __off64_t *, size_t, unsigned);
ssize_t pread64(int, void *, size_t, __off64_t);
ssize_t pwrite64(int, const void *, size_t, __off64_t);
int ftruncate64(int, __off64_t);
#endif

/* Paths. */
int access(const char *, int);
int chdir(const char *);
int rmdir(const char *);
int unlink(const char *);
int chown(const char *, __uid_t, __gid_t);
int link(const char *, const char *);
long pathconf(const char *, int);
char *getcwd(char *, size_t);

#if defined __USE_XOPEN2K || defined __USE_XOPEN
int symlink(const char *, const char *);
ssize_t readlink(const char *, char *, size_t);
#endif

#ifdef __USE_XOPEN2K8
int faccessat(int, const char *, int, int);
int fchownat(int, const char *, __uid_t, __gid_t, int);
int linkat(int, const char *, int, const char *, int);
int symlinkat(const char *, int, const char *);
int unlinkat(int, const char *, int);
ssize_t readlinkat(int, const char *, char *, size_t);
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
int lchown(const char *, __uid_t, __gid_t);
int truncate(const char *, __off_t) __LFS(truncate64);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
int chroot(const char *);
#endif

#ifdef __USE_MISC
int acct(const char *);
#endif

#ifdef __USE_GNU
int euidaccess(const char *, int);
int eaccess(const char *, int);
char *get_current_dir_name(void);
int truncate64(const char *, __off64_t);
#endif

/* Processes. */
__pid_t fork(void);
__pid_t getpid(void);
__pid_t getppid(void);
__pid_t getpgrp(void);
__pid_t setsid(void);
int setpgid(__pid_t, __pid_t);
int pause(void);
int execl(const char *, const char *, ...);
int execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execvp(const char *, char *const[]);
int execve(const char *, char *const[], char *const[]);
void _exit(int) __attr_noreturn;
unsigned alarm(unsigned);
unsigned sleep(unsigned);

#ifdef __USE_XOPEN2K8
int fexecve(int, char *const[], char *const[]);
#endif

#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
__pid_t getpgid(__pid_t);
__pid_t getsid(__pid_t);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
int setpgrp(void);
int nice(int);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
int brk(void *);
void *sbrk(__INTPTR_TYPE__);
#endif

#if defined __USE_XOPEN_BEFORE_2K8 || defined __USE_MISC
__pid_t vfork(void) __attr_twice;
int usleep(__useconds_t);
__useconds_t ualarm(__useconds_t, __useconds_t);
#endif

#ifdef __USE_MISC
int daemon(int, int);
#endif

#ifdef __USE_GNU
__pid_t _Fork(void);
__pid_t gettid(void);
int execvpe(const char *, char *const[], char *const[]);
#endif

/* Users and groups. */
__uid_t getuid(void);
__uid_t geteuid(void);
__gid_t getgid(void);
__gid_t getegid(void);
int setuid(__uid_t);
int setgid(__gid_t);
int getgroups(int, __gid_t[]);
char *getlogin(void);

#ifdef __USE_POSIX199506
int getlogin_r(char *, size_t);
#endif

#ifdef __USE_XOPEN2K
int seteuid(__uid_t);
int setegid(__gid_t);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
int setreuid(__uid_t, __uid_t);
int setregid(__gid_t, __gid_t);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
char *getpass(const char *);
#endif

#if defined __USE_XOPEN_BEFORE_2K8 || defined __USE_MISC
char *getwd(char *);
#endif

#ifdef __USE_MISC
char *getusershell(void);
void setusershell(void);
void endusershell(void);
#endif

#ifdef __USE_GNU
int group_member(__gid_t);
int getresuid(__uid_t *, __uid_t *, __uid_t *);
int getresgid(__gid_t *, __gid_t *, __gid_t *);
int setresuid(__uid_t, __uid_t, __uid_t);
int setresgid(__gid_t, __gid_t, __gid_t);
#endif

/* The system. */
long sysconf(int);

#ifdef __USE_POSIX2
size_t confstr(int, char *, size_t);
#endif

#if defined __USE_XOPEN2K || defined __USE_XOPEN
int gethostname(char *, size_t);
#endif

#ifdef __USE_XOPEN
void swab(const void *, void *, ssize_t);
#endif

#if defined __USE_XOPEN || defined __USE_MISC
long gethostid(void);
#endif

#if defined __USE_XOPEN_BEFORE_2K || defined __USE_MISC
int getpagesize(void);
int getdtablesize(void);
#endif

#ifdef __USE_MISC
long syscall(long, ...);
int getdomainname(char *, size_t);
int sethostname(const char *, size_t);
int setdomainname(const char *, size_t);
int getentropy(void *, size_t);
#endif

#endif
