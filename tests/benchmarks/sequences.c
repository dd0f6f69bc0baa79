// Dynamic programming and text search: edit distance, a knapsack, Knuth-Morris-Pratt, and cellular life.
#include "bench.h"

#define MIN(a, b) ((a) < (b) ? (a) : (b))

enum { SIDE = 64, CAPACITY = 4000 };

static int edit_distance(const unsigned char *a, int n, const unsigned char *b, int m)
{
    int *above = allocate(m + 1, sizeof *above), *row = allocate(m + 1, sizeof *row);
    for (int j = 0; j <= m; j++)
        above[j] = j;
    for (int i = 1; i <= n; i++) {
        row[0] = i;
        for (int j = 1; j <= m; j++)
            row[j] = MIN(MIN(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] != b[j - 1]));
        int *kept = above;
        above = row, row = kept;
    }
    int result = above[m];
    free(above), free(row);
    return result;
}

static long knapsack(const unsigned char *items, int count)
{
    static long best[CAPACITY + 1];
    memset(best, 0, sizeof best);
    for (int i = 0; i < count; i++)
        for (int room = CAPACITY; room >= items[2 * i]; room--)
            if (best[room - items[2 * i]] + items[2 * i + 1] > best[room])
                best[room] = best[room - items[2 * i]] + items[2 * i + 1];
    return best[CAPACITY];
}

static int occurrences(const unsigned char *text, int length, const unsigned char *pattern, int size)
{
    int border[32] = {0}, count = 0;
    for (int i = 1, k = 0; i < size; i++) {
        while (k > 0 && pattern[i] != pattern[k])
            k = border[k - 1];
        border[i] = k += pattern[i] == pattern[k];
    }
    for (int i = 0, k = 0; i < length; i++) {
        while (k > 0 && text[i] != pattern[k])
            k = border[k - 1];
        if (text[i] == pattern[k] && ++k == size)
            count++, k = border[k - 1];
    }
    return count;
}

static int generation(unsigned char world[SIDE][SIDE])
{
    unsigned char next[SIDE][SIDE];
    int alive = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            int neighbours = 0;
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++)
                    if (dx || dy)
                        neighbours += world[(y + dy + SIDE) % SIDE][(x + dx + SIDE) % SIDE];
            alive += next[y][x] = neighbours == 3 || (neighbours == 2 && world[y][x]);
        }
    memcpy(world, next, sizeof next);
    return alive;
}

int main(int argc, char **argv)
{
    enum { LENGTH = 100000 };
    int rounds = size_argument(argc, argv, 130);
    static unsigned char text[LENGTH], world[SIDE][SIDE];
    fill_with_words(text, LENGTH);
    unsigned long sum = 0;
    for (int round = 0; round < rounds; round++) {
        const unsigned char *sample = text + round % 1000 * 50;
        sum += edit_distance(sample, 400, sample + 999, 500 + round % 7) + knapsack(sample, 100);
        sum += occurrences(text, LENGTH, sample, 8 + round % 8);
        for (int i = 0; i < 200; i++)
            world[i % SIDE][next_random() % SIDE] = 1;
        for (int step = 0; step < 5; step++)
            sum += generation(world);
    }
    printf("%lu\n", sum);
    return 0;
}
