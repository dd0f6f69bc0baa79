// The macros that classify addresses and walk control messages.
#include <arpa/inet.h>
#include "../check.h"

static struct in6_addr *parse(const char *text)
{
    static struct in6_addr address;
    CHECK(inet_pton(AF_INET6, text, &address) == 1);
    return &address;
}

int main(void)
{
    struct in6_addr loopback = IN6ADDR_LOOPBACK_INIT;
    CHECK(IN6_IS_ADDR_LOOPBACK(&loopback) && IN6_ARE_ADDR_EQUAL(&loopback, parse("::1")));
    CHECK(IN6_IS_ADDR_UNSPECIFIED(parse("::")) && !IN6_IS_ADDR_V4COMPAT(&loopback));
    CHECK(IN6_IS_ADDR_V4MAPPED(parse("::ffff:1.2.3.4")) && IN6_IS_ADDR_V4COMPAT(parse("::1.2.3.4")));
    CHECK(IN6_IS_ADDR_LINKLOCAL(parse("febf::1")) && IN6_IS_ADDR_SITELOCAL(parse("fec0::1")));
    CHECK(IN6_IS_ADDR_MC_LINKLOCAL(parse("ff12::1")) && !IN6_IS_ADDR_MC_GLOBAL(parse("ff05::1")));
    CHECK(IN_MULTICAST(0xe0000001) && !IN_MULTICAST(INADDR_LOOPBACK) && IN_CLASSC(0xc0a80001));

    union { struct cmsghdr first; char bytes[2 * CMSG_SPACE(5)]; } control = {0};
    struct msghdr message = {.msg_control = &control, .msg_controllen = sizeof control};
    CHECK(CMSG_FIRSTHDR(&message) == &control.first);
    control.first.cmsg_len = CMSG_LEN(5);
    CHECK((char *)CMSG_DATA(&control.first) == control.bytes + sizeof control.first);
    CHECK((char *)CMSG_NXTHDR(&message, &control.first) == control.bytes + sizeof control.first + 8);
    return 0;
}
