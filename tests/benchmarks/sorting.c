// Quicksort, heapsort through a comparison function, radix sort and binary search.
#include "bench.h"

struct record { int key; short group; float weight; };

static void insertion_sort(int *a, int n)
{
    for (int i = 1; i < n; i++) {
        int value = a[i], j = i - 1;
        for (; j >= 0 && a[j] > value; j--)
            a[j + 1] = a[j];
        a[j + 1] = value;
    }
}

static void quicksort(int *a, int low, int high)
{
    if (high - low < 16) {
        insertion_sort(a + low, high - low + 1);
        return;
    }
    int pivot = a[low + (high - low) / 2], i = low, j = high;
    while (i <= j) {
        while (a[i] < pivot)
            i++;
        while (a[j] > pivot)
            j--;
        if (i <= j) {
            int kept = a[i];
            a[i++] = a[j];
            a[j--] = kept;
        }
    }
    quicksort(a, low, j);
    quicksort(a, i, high);
}

typedef int comparison(const struct record *, const struct record *);

static int by_group(const struct record *a, const struct record *b)
{
    if (a->group != b->group)
        return a->group - b->group;
    return (a->key > b->key) - (a->key < b->key);
}

static void sift(struct record *a, size_t root, size_t n, comparison *compare)
{
    struct record moving = a[root];
    for (size_t child; (child = 2 * root + 1) < n; root = child) {
        if (child + 1 < n && compare(&a[child], &a[child + 1]) < 0)
            child++;
        if (compare(&moving, &a[child]) >= 0)
            break;
        a[root] = a[child];
    }
    a[root] = moving;
}

static void heap_sort(struct record *a, size_t n, comparison *compare)
{
    for (size_t i = n / 2; i-- > 0;)
        sift(a, i, n, compare);
    while (--n > 0) {
        struct record largest = a[0];
        a[0] = a[n], a[n] = largest;
        sift(a, 0, n, compare);
    }
}

static void radix_sort(unsigned *a, unsigned *spare, int n)
{
    for (int shift = 0; shift < 32; shift += 8) {
        int start[257];
        for (int i = 0; i <= 256; i++)
            start[i] = 0;
        for (int i = 0; i < n; i++)
            start[(a[i] >> shift & 255) + 1]++;
        for (int i = 0; i < 256; i++)
            start[i + 1] += start[i];
        for (int i = 0; i < n; i++)
            spare[start[a[i] >> shift & 255]++] = a[i];
        for (int i = 0; i < n; i++)
            a[i] = spare[i];
    }
}

static int lower_bound(const int *a, int n, int key)
{
    int low = 0, high = n;
    while (low < high) {
        int middle = (low + high) / 2;
        if (a[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int main(int argc, char **argv)
{
    enum { COUNT = 20000 };
    int rounds = size_argument(argc, argv, 45);
    int *numbers = allocate(COUNT, sizeof *numbers);
    unsigned *words = allocate(2 * COUNT, sizeof *words), sum = 0;
    struct record *records = allocate(COUNT, sizeof *records);
    for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < COUNT; i++) {
            numbers[i] = (words[i] = next_random()) >> 4;
            records[i] = (struct record){numbers[i], words[i] & 15, i};
        }
        quicksort(numbers, 0, COUNT - 1);
        heap_sort(records, COUNT / 2, by_group);
        for (int repeat = 0; repeat < 4; repeat++)
            radix_sort(words, words + COUNT, COUNT);
        for (int i = 0; i < COUNT; i++)
            sum = sum * 5 + lower_bound(numbers, COUNT, records[i].key) + words[i];
    }
    printf("%u\n", sum);
    return 0;
}
