// Macros that stand for calls into the C library, or decode what it returns.
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#include "../check.h"

static sigjmp_buf resume;
static volatile pid_t sender;

static void handle(int number, siginfo_t *info, void *context)
{
    sender = info->si_pid;
    siglongjmp(resume, 1);
}

int main(void)
{
    CHECK(TEMP_FAILURE_RETRY(close(-1)) == -1 && errno == EBADF);
    CHECK(MB_CUR_MAX == 1 && SIGRTMIN == 34 && SIGRTMAX == 64);
    CHECK_EQ(PTHREAD_STACK_MIN, sysconf(_SC_THREAD_STACK_MIN));
    char *copy = strndupa("abcdef", 3);
    CHECK(strcmp(copy, "abc") == 0);

    struct stat info;
    CHECK(stat("/", &info) == 0 && S_ISDIR(info.st_mode) && !S_ISREG(info.st_mode) && !S_ISBLK(info.st_mode));

    int exited = W_EXITCODE(200, 0), killed = SIGSEGV | WCOREFLAG, stopped = W_STOPCODE(SIGTSTP), continued = 0xffff;
    CHECK(WIFEXITED(exited) && WEXITSTATUS(exited) == 200 && !WIFSIGNALED(exited));
    CHECK(WIFSIGNALED(killed) && WTERMSIG(killed) == SIGSEGV && WCOREDUMP(killed) && !WIFEXITED(killed));
    CHECK(WIFSTOPPED(stopped) && WSTOPSIG(stopped) == SIGTSTP && !WIFSIGNALED(stopped));
    CHECK(WIFCONTINUED(continued) && !WIFSIGNALED(continued) && !WIFSTOPPED(continued));

    struct sigaction action = {.sa_sigaction = handle, .sa_flags = SA_SIGINFO};
    CHECK(sigaction(SIGUSR1, &action, NULL) == 0);
    if (!sigsetjmp(resume, 1))
        raise(SIGUSR1);
    CHECK_EQ(sender, getpid());
    return 0;
}
