// ccc runs here, in your browser.
// Point at a line to see its code.
#include <stdint.h>
#include <stdio.h>

uint32_t hash(const unsigned char *text)
{
    uint32_t h = 2166136261u;
    while (*text) {
        h ^= *text++;
        h *= 16777619u;
    }
    return h;
}

unsigned digit_sum(unsigned n)
{
    unsigned sum = 0;
    for (; n > 0; n /= 10)
        sum += n % 10;
    return sum;
}

int main(void)
{
    int bits = sizeof(void *) * 8;
    printf("Hello, %d bits\n", bits);
    return 0;
}
