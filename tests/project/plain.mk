CFLAGS = -O2 -Wall -Werror -MMD -MP -fstack-protector-strong
CPPFLAGS = -DHAVE_SYS_EPOLL_H -DHAVE_GETLINE -DSIZEOF_LONG=__SIZEOF_LONG__

main: main.o words.o

-include main.d words.d
