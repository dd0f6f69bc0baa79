/* The numbers of the system calls, under the C library's names and the kernel's. */
#ifndef _SYS_SYSCALL_H
#define _SYS_SYSCALL_H 1

#if defined __x86_64__
#include <bits/syscall_x86_64.h>
#elif defined __i386__
#include <bits/syscall_i686.h>
#else
#include <bits/syscall_generic.h>
#endif

/* From 424 on, a call has the same number on every architecture. */
#define __NR_pidfd_send_signal 424
#define SYS_pidfd_send_signal __NR_pidfd_send_signal
#define __NR_io_uring_setup 425
#define SYS_io_uring_setup __NR_io_uring_setup
#define __NR_io_uring_enter 426
#define SYS_io_uring_enter __NR_io_uring_enter
#define __NR_io_uring_register 427
#define SYS_io_uring_register __NR_io_uring_register
#define __NR_open_tree 428
#define SYS_open_tree __NR_open_tree
#define __NR_move_mount 429
#define SYS_move_mount __NR_move_mount
#define __NR_fsopen 430
#define SYS_fsopen __NR_fsopen
#define __NR_fsconfig 431
#define SYS_fsconfig __NR_fsconfig
#define __NR_fsmount 432
#define SYS_fsmount __NR_fsmount
#define __NR_fspick 433
#define SYS_fspick __NR_fspick
#define __NR_pidfd_open 434
#define SYS_pidfd_open __NR_pidfd_open
#define __NR_clone3 435
#define SYS_clone3 __NR_clone3
#define __NR_close_range 436
#define SYS_close_range __NR_close_range
#define __NR_openat2 437
#define SYS_openat2 __NR_openat2
#define __NR_pidfd_getfd 438
#define SYS_pidfd_getfd __NR_pidfd_getfd
#define __NR_faccessat2 439
#define SYS_faccessat2 __NR_faccessat2
#define __NR_process_madvise 440
#define SYS_process_madvise __NR_process_madvise
#define __NR_epoll_pwait2 441
#define SYS_epoll_pwait2 __NR_epoll_pwait2
#define __NR_mount_setattr 442
#define SYS_mount_setattr __NR_mount_setattr
#define __NR_quotactl_fd 443
#define SYS_quotactl_fd __NR_quotactl_fd
#define __NR_landlock_create_ruleset 444
#define SYS_landlock_create_ruleset __NR_landlock_create_ruleset
#define __NR_landlock_add_rule 445
#define SYS_landlock_add_rule __NR_landlock_add_rule
#define __NR_landlock_restrict_self 446
#define SYS_landlock_restrict_self __NR_landlock_restrict_self
#define __NR_memfd_secret 447
#define SYS_memfd_secret __NR_memfd_secret
#define __NR_process_mrelease 448
#define SYS_process_mrelease __NR_process_mrelease
#define __NR_futex_waitv 449
#define SYS_futex_waitv __NR_futex_waitv
#define __NR_set_mempolicy_home_node 450
#define SYS_set_mempolicy_home_node __NR_set_mempolicy_home_node

#endif
