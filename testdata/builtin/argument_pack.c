// An inline function can count its unnamed arguments and pass them on. gcc 12 fails here: it loses
// the arguments before a pack that is passed to another such function.
#include <stdio.h>
#include <string.h>
#include "../check.h"

#define WRAPPER static inline __attribute__((always_inline))

static char text[64];

WRAPPER int count(int first, ...) { return first + __builtin_va_arg_pack_len(); }

WRAPPER int print(const char *format, ...) { return snprintf(text, sizeof text, format, __builtin_va_arg_pack()); }

WRAPPER int print_twice(const char *format, ...)
{
    return print(format, 0, __builtin_va_arg_pack()) + print(format, count(10, __builtin_va_arg_pack()), __builtin_va_arg_pack());
}

int main(void)
{
    int n = 7;
    CHECK_EQ(count(0), 0);
    CHECK_EQ(count(0, 1.5, "two", n), 3);
    CHECK_EQ(print_twice("%d %d %.1f %s", n++, 2.5f, "x"), 19);
    CHECK(strcmp(text, "13 7 2.5 x") == 0);
    CHECK_EQ(n, 8);
    return 0;
}
