// The macros for descriptor sets, processor sets, time values, ioctl requests and byte order.
#define _GNU_SOURCE
#include <endian.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include "../check.h"

int main(void)
{
    fd_set fds;
    FD_ZERO(&fds);
    FD_SET(63, &fds);
    FD_SET(64, &fds);
    FD_CLR(64, &fds);
    CHECK(FD_ISSET(63, &fds) && !FD_ISSET(64, &fds) && ((unsigned char *)&fds)[7] == 0x80);

    cpu_set_t some, others;
    CPU_ZERO(&some);
    CPU_SET(9, &some);
    CPU_SET(70, &some);
    CPU_SET(CPU_SETSIZE, &some);
    others = some;
    CPU_CLR(9, &others);
    CPU_XOR(&some, &some, &others);
    CHECK(CPU_COUNT(&some) == 1 && CPU_ISSET(9, &some) && !CPU_EQUAL(&some, &others));

    struct timeval a = {1, 700000}, b = {2, 600000}, c;
    timeradd(&a, &b, &c);
    CHECK(c.tv_sec == 4 && c.tv_usec == 300000);
    timersub(&c, &b, &c);
    CHECK(timercmp(&c, &a, ==) && timercmp(&a, &b, <));

    CHECK(_IOR('T', 0x30, unsigned) == TIOCGPTN && _IOC_SIZE(TIOCGPTN) == 4);
    CHECK(htobe16(0x1234) == 0x3412 && be64toh(1) == 1ULL << 56 && htole32(7) == 7);
    return 0;
}
