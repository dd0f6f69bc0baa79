#ifndef _ERR_H
#define _ERR_H 1

#include <bits/types.h>

void warn(const char *, ...) __attr_printf(1, 2);
void warnx(const char *, ...) __attr_printf(1, 2);
void vwarn(const char *, __builtin_va_list) __attr_printf(1, 0);
void vwarnx(const char *, __builtin_va_list) __attr_printf(1, 0);
void err(int, const char *, ...) __attr_noreturn __attr_printf(2, 3);
void errx(int, const char *, ...) __attr_noreturn __attr_printf(2, 3);
void verr(int, const char *, __builtin_va_list) __attr_noreturn __attr_printf(2, 0);
void verrx(int, const char *, __builtin_va_list) __attr_noreturn __attr_printf(2, 0);

#endif
