#ifndef _ERROR_H
#define _ERROR_H 1

#include <bits/types.h>

void error(int, int, const char *, ...) __attr_printf(3, 4);
void error_at_line(int, int, const char *, unsigned, const char *, ...) __attr_printf(5, 6);
extern void (*error_print_progname)(void);
extern unsigned error_message_count;
extern int error_one_per_line;

#endif
