// Calls of the string functions with constant arguments give what the library would.
#include "../check.h"
#include <string.h>

int main(void)
{
    const char *text = OPAQUE(const char *, "ab\377d");
    CHECK(strcmp("ab", "abc") < 0 && strcmp("\377", "a") > 0 && strncmp("abx", "aby", 2) == 0);
    CHECK(strcmp(text, "") > 0 && strcmp("", text + 2) < 0 && strcmp(text + 4, "") == 0);
    CHECK(strncmp(text + 2, "b", 1) > 0 && strncmp(text, "x", 0) == 0);
    CHECK(memcmp(text, "ab\377d", 4) == 0 && memcmp(text, "ab\377e", 4) != 0);
    CHECK(memcmp(text, "ba", 2) < 0 && memcmp("a\0b", "a\0c", 3) < 0);
    char copy[] = "......";
    CHECK(strcpy(copy, "abc") == copy && copy[3] == 0 && copy[4] == '.');
    return 0;
}
