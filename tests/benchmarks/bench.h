// What the benchmark programs share. Each takes a size as its argument, and prints a checksum.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline int size_argument(int argc, char **argv, int fallback)
{
    return argc > 1 ? atoi(argv[1]) : fallback;
}

static uint32_t random_state = 2463534242u;

static inline uint32_t next_random(void)
{
    random_state ^= random_state << 13;
    random_state ^= random_state >> 17;
    random_state ^= random_state << 5;
    return random_state;
}

static inline void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        fputs("out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

// Fills the buffer with words from a small vocabulary.
static inline void fill_with_words(unsigned char *text, size_t length)
{
    static const char *const words[] = {
        "the ", "of ", "compiler ", "register ", "a ", "loop ", "and ", "value ", "is ", "block\n",
        "to ", "memory ", "in ", "branch, ", "that ", "pointer ", "with ", "frame. ", "each ", "target ",
    };
    size_t at = 0;
    while (at < length) {
        const char *word = words[next_random() % (sizeof words / sizeof *words)];
        if (next_random() % 16 == 0)
            text[at++] = '0' + next_random() % 10;
        while (*word && at < length)
            text[at++] = *word++;
    }
}
