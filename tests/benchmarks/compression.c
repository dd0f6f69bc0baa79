// LZ77 with hash chains, written through a bit buffer, and read back.
#include "bench.h"

enum { WINDOW = 1 << 15, HASH_SIZE = 1 << 14, MIN_MATCH = 3, MAX_MATCH = 66, MAX_CHAIN = 12 };

struct bits { unsigned char *at; uint32_t buffer; int count; };

static int head[HASH_SIZE], previous[WINDOW];

static void put_bits(struct bits *out, unsigned value, int count)
{
    out->buffer |= value << out->count;
    out->count += count;
    while (out->count >= 8) {
        *out->at++ = out->buffer;
        out->buffer >>= 8;
        out->count -= 8;
    }
}

static unsigned get_bits(struct bits *in, int count)
{
    while (in->count < count) {
        in->buffer |= (uint32_t)*in->at++ << in->count;
        in->count += 8;
    }
    unsigned value = in->buffer & ((1u << count) - 1);
    in->buffer >>= count;
    in->count -= count;
    return value;
}

static int insert(const unsigned char *text, int at)
{
    unsigned hash = (text[at] | text[at + 1] << 8 | text[at + 2] << 16) * 2654435761u >> 18;
    int older = previous[at % WINDOW] = head[hash];
    head[hash] = at;
    return older;
}

static size_t deflate(const unsigned char *text, int length, unsigned char *packed)
{
    struct bits out = {packed, 0, 0};
    for (int i = 0; i < HASH_SIZE; i++)
        head[i] = -1;
    for (int at = 0; at < length;) {
        int best = 0, distance = 0, limit = length - at < MAX_MATCH ? length - at : MAX_MATCH;
        int candidate = insert(text, at);
        for (int tries = 0; tries < MAX_CHAIN && candidate >= 0 && at - candidate < WINDOW; tries++) {
            if (text[candidate + best] == text[at + best]) {
                int n = 0;
                while (n < limit && text[candidate + n] == text[at + n])
                    n++;
                if (n > best)
                    best = n, distance = at - candidate;
            }
            candidate = previous[candidate % WINDOW];
        }
        if (best < MIN_MATCH) {
            put_bits(&out, text[at++] << 1, 9);
            continue;
        }
        put_bits(&out, (best - MIN_MATCH) << 1 | 1, 7);
        put_bits(&out, distance, 15);
        while (at++, --best)
            insert(text, at);
    }
    put_bits(&out, 0, 7);
    return out.at - packed;
}

static void inflate(unsigned char *packed, unsigned char *text, int length)
{
    struct bits in = {packed, 0, 0};
    for (int at = 0; at < length;) {
        if (!get_bits(&in, 1)) {
            text[at++] = get_bits(&in, 8);
            continue;
        }
        int count = get_bits(&in, 6) + MIN_MATCH, distance = get_bits(&in, 15);
        for (int i = 0; i < count; i++, at++)
            text[at] = text[at - distance];
    }
}

int main(int argc, char **argv)
{
    enum { LENGTH = 200000 };
    int rounds = size_argument(argc, argv, 45);
    unsigned char *text = allocate(LENGTH + 8, 1), *packed = allocate(LENGTH, 2), *copy = allocate(LENGTH, 1);
    size_t total = 0;
    fill_with_words(text, LENGTH);
    for (int round = 0; round < rounds; round++) {
        text[next_random() % LENGTH] = round;
        total += deflate(text, LENGTH, packed);
        inflate(packed, copy, LENGTH);
        if (memcmp(text, copy, LENGTH) != 0)
            return 1;
    }
    printf("%zu\n", total);
    return 0;
}
