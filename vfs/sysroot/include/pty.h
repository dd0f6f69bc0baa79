#ifndef _PTY_H
#define _PTY_H 1

#include <bits/types.h>
#include <sys/ioctl.h>
#include <termios.h>

int openpty(int *, int *, char *, const struct termios *, const struct winsize *);
int forkpty(int *, char *, const struct termios *, const struct winsize *);

#endif
