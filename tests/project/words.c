#include "words.h"
#include <ctype.h>

size_t count_words(const char *text)
{
    size_t count = 0;
    for (const char *p = text; *p; p++)
        count += !isspace((unsigned char)*p) && (p == text || isspace((unsigned char)p[-1]));
    return count;
}
