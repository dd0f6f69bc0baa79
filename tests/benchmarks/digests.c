// A Merkle-Damgard hash in the shape of SHA-256 with constants of its own, a table-driven CRC, and FNV-1a.
#include "bench.h"

struct hasher { uint32_t state[8]; uint64_t length; };

static uint32_t round_constants[64], crc_table[256];

#define ROTATE(x, n) ((x) >> (n) | (x) << (32 - (n)))

static uint32_t read_big_endian(const unsigned char *p)
{
    return (uint32_t)p[0] << 24 | (uint32_t)p[1] << 16 | (uint32_t)p[2] << 8 | p[3];
}

static void compress(struct hasher *hasher, const unsigned char *block)
{
    uint32_t w[64], v[8];
    for (int i = 0; i < 16; i++)
        w[i] = read_big_endian(block + 4 * i);
    for (int i = 16; i < 64; i++) {
        uint32_t low = ROTATE(w[i - 15], 7) ^ ROTATE(w[i - 15], 18) ^ w[i - 15] >> 3;
        uint32_t high = ROTATE(w[i - 2], 17) ^ ROTATE(w[i - 2], 19) ^ w[i - 2] >> 10;
        w[i] = w[i - 16] + low + w[i - 7] + high;
    }
    for (int i = 0; i < 8; i++)
        v[i] = hasher->state[i];
    for (int i = 0; i < 64; i++) {
        uint32_t choice = (v[4] & v[5]) ^ (~v[4] & v[6]);
        uint32_t majority = (v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]);
        uint32_t first = v[7] + (ROTATE(v[4], 6) ^ ROTATE(v[4], 11) ^ ROTATE(v[4], 25)) + choice + round_constants[i] + w[i];
        uint32_t second = (ROTATE(v[0], 2) ^ ROTATE(v[0], 13) ^ ROTATE(v[0], 22)) + majority;
        v[7] = v[6], v[6] = v[5], v[5] = v[4], v[4] = v[3] + first;
        v[3] = v[2], v[2] = v[1], v[1] = v[0], v[0] = first + second;
    }
    for (int i = 0; i < 8; i++)
        hasher->state[i] += v[i];
    hasher->length += 64;
}

static uint32_t crc(const unsigned char *data, size_t length)
{
    uint32_t sum = ~0u;
    while (length--)
        sum = crc_table[(sum ^ *data++) & 255] ^ sum >> 8;
    return ~sum;
}

static uint64_t fnv(const unsigned char *data, size_t length)
{
    uint64_t sum = 0xcbf29ce484222325;
    for (size_t i = 0; i < length; i++)
        sum = (sum ^ data[i]) * 0x100000001b3;
    return sum;
}

int main(int argc, char **argv)
{
    enum { LENGTH = 1 << 16 };
    int rounds = size_argument(argc, argv, 400);
    unsigned char *data = allocate(LENGTH, 1);
    fill_with_words(data, LENGTH);
    for (int i = 0; i < 64; i++)
        round_constants[i] = next_random();
    for (uint32_t i = 0; i < 256; i++) {
        uint32_t entry = i;
        for (int bit = 0; bit < 8; bit++)
            entry = entry & 1 ? 0xedb88320 ^ entry >> 1 : entry >> 1;
        crc_table[i] = entry;
    }
    struct hasher hasher = {{1, 2, 3, 4, 5, 6, 7, 8}, 0};
    uint64_t sum = 0;
    for (int round = 0; round < rounds; round++) {
        for (int at = 0; at < LENGTH; at += 64)
            compress(&hasher, data + at);
        data[round % LENGTH] = hasher.state[0];
        sum += crc(data, LENGTH / 4) + fnv(data, LENGTH / 4);
    }
    printf("%08x %llx\n", hasher.state[7], (unsigned long long)(sum + hasher.length));
    return 0;
}
