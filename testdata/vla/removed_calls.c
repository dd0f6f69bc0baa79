// An array of variable length stays clear of the frame when the optimizer has removed
// the call that needed the most room for its arguments.
#include "../check.h"

struct Report { int words[64]; } report;
int reports;

NOINLINE void send(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, struct Report r)
{
    reports += a + b + c + d + e + f + g + h + i + j + k + l + r.words[0];
}

NOINLINE void fill(char *bytes, int size)
{
    while (size > 0)
        bytes[--size] = 0x55;
}

static int sum(int size, int verbose)
{
    volatile int kept[4] = {1, 2, 3, 4};
    if (verbose)
        send(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, report);
    char bytes[size];
    fill(bytes, size);
    return kept[0] + kept[1] + kept[2] + kept[3];
}

int main(void)
{
    CHECK_EQ(sum(OPAQUE(int, 256), 0), 10);
    CHECK_EQ(sum(OPAQUE(int, 32), 0), 10);
    CHECK_EQ(reports, 0);
    return 0;
}
