#include <stddef.h>

/* Returns the number of words in the text. */
__attribute__((visibility("default"))) size_t count_words(const char *text);
