/* Prints the FNV-1a hash of a few words. */
#include <inttypes.h>
#include <stdio.h>

uint32_t checksum(const unsigned char *text)
{
    uint32_t hash = 2166136261u;
    while (*text)
        hash = (hash ^ *text++) * 16777619u;
    return hash;
}

int main(void)
{
    static const char *const words[] = {"one", "compiler", "four", "targets"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        printf("%08" PRIx32 "  %s\n", checksum((const unsigned char *)words[i]), words[i]);
    return 0;
}
