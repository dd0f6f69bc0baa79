#ifndef _BITS_GETOPT_H
#define _BITS_GETOPT_H 1

extern char *optarg;
extern int optind, opterr, optopt;

/* A program that asks for POSIX alone gets a getopt that does not reorder arguments. */
#if defined __USE_POSIX2 && !defined __USE_MISC && !defined __POSIX_IMPLIED && !defined _GETOPT_H
int getopt(int, char *const *, const char *) __asm__("__posix_getopt");
#else
int getopt(int, char *const *, const char *);
#endif

#endif
