// Integer arithmetic: long multiplication and division, a segmented sieve, modular powers and Collatz chains.
#include "bench.h"

enum { LIMBS = 700, SEGMENT = 32768 };

struct natural { int length; uint32_t limbs[LIMBS]; };

static void multiply(struct natural *product, const struct natural *a, const struct natural *b)
{
    product->length = a->length + b->length;
    for (int i = 0; i < product->length; i++)
        product->limbs[i] = 0;
    for (int i = 0; i < a->length; i++) {
        uint64_t carry = 0;
        for (int j = 0; j < b->length; j++) {
            carry += (uint64_t)a->limbs[i] * b->limbs[j] + product->limbs[i + j];
            product->limbs[i + j] = carry;
            carry >>= 32;
        }
        product->limbs[i + b->length] = carry;
    }
}

static unsigned digit_sum(struct natural *n)
{
    unsigned sum = 0;
    while (n->length > 0) {
        uint64_t rest = 0;
        for (int i = n->length - 1; i >= 0; i--) {
            rest = rest << 32 | n->limbs[i];
            n->limbs[i] = rest / 1000000000;
            rest %= 1000000000;
        }
        for (unsigned digits = rest; digits; digits /= 10)
            sum += digits % 10;
        while (n->length > 0 && n->limbs[n->length - 1] == 0)
            n->length--;
    }
    return sum;
}

static int primes_from(int low)
{
    char composite[SEGMENT];
    int count = 0;
    for (int i = 0; i < SEGMENT; i++)
        composite[i] = 0;
    for (int p = 2; p * p < low + SEGMENT; p += p == 2 ? 1 : 2)
        for (int i = (p - low % p) % p; i < SEGMENT; i += p)
            composite[i] = 1;
    for (int i = 0; i < SEGMENT; i++)
        count += !composite[i];
    return count;
}

static uint32_t power(uint32_t base, uint32_t exponent, uint32_t modulus)
{
    uint64_t result = 1, square = base;
    for (; exponent; exponent >>= 1, square = square * square % modulus)
        if (exponent & 1)
            result = result * square % modulus;
    return result;
}

static int collatz(uint64_t n)
{
    int steps = 0;
    for (; n != 1; steps++)
        n = n % 2 ? 3 * n + 1 : n / 2;
    return steps;
}

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 150);
    static struct natural a, b, product;
    uint32_t sum = 0;
    for (int round = 0; round < rounds; round++) {
        a.length = b.length = 300;
        for (int i = 0; i < 300; i++)
            a.limbs[i] = next_random(), b.limbs[i] = next_random();
        multiply(&product, &a, &b);
        sum += product.limbs[300];
        multiply(&product, &b, &b);
        sum += digit_sum(&product) + primes_from(100000 + round % 1000 * SEGMENT);
        for (int i = 0; i < 500; i++)
            sum += power(a.limbs[i % 300], i + round, 1000000007) + collatz(1 + round * 500 + i);
    }
    printf("%u\n", sum);
    return 0;
}
