/* Checks the library, and that the build system's probes have learnt the truth. */
#include "words.h"
#include <assert.h>
#include <stdio.h>

#if !HAVE_SYS_EPOLL_H || !HAVE_GETLINE || HAVE_WINDOWS_H || HAVE_PLEDGE || HAVE_ASAN
#error "a probe has the wrong answer"
#endif

int main(void)
{
    char text[32];
    snprintf(text, sizeof text, " %d small words", 3);
    assert(SIZEOF_LONG == sizeof(long));
    assert(count_words(text) == 3);
    puts("passed");
}
