AC_INIT([words], [1])
AC_PROG_CC
AC_CHECK_HEADERS([sys/epoll.h windows.h])
AC_CHECK_FUNCS([getline pledge])
AC_CHECK_SIZEOF([long])
plain_flags=$CFLAGS
CFLAGS=-fsanitize=address
AC_COMPILE_IFELSE([AC_LANG_PROGRAM()], [AC_DEFINE([HAVE_ASAN])])
CFLAGS=$plain_flags
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
