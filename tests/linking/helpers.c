// Prints what the run-time helpers make of awkward operands, to compare with libgcc's.
#include <complex.h>
#include <fenv.h>
#include <stdio.h>
#include <string.h>

typedef unsigned long long u64;

static u64 state = 1, digest;

// Runs of equal bits make carries and ties likely.
static u64 next(void)
{
    u64 x = 0;
    for (int i = 0; i < 3; i++) {
        state = state * 6364136223846793005 + 1442695040888963407;
        x ^= state >> 62 ? -1ULL << (state >> 40 & 63) : state >> (state >> 32 & 31);
    }
    return x;
}

static void absorb(const void *p, size_t size)
{
    for (size_t i = 0; i < size; i++)
        digest = digest * 1000003 + ((const unsigned char *)p)[i];
}

#define ABSORB(value)                                                                        \
    do {                                                                                     \
        __typeof__(value) v = value;                                                         \
        v != v ? absorb("nan", 3) : absorb(&v, _Generic(v, long double: LONG_SIZE, default: sizeof v)); \
    } while (0)
#define LONG_SIZE (__LDBL_MANT_DIG__ == 64 ? 10 : 16)

#define TRY(statements)                                      \
    for (int i = 0; i < 3000; i++) {                         \
        statements;                                          \
    }                                                        \
    printf("%llx %s\n", digest, #statements), digest = 0

#ifdef __SIZEOF_INT128__
typedef unsigned __int128 wide;
typedef __int128 swide;

static wide next_wide(void) { return ((wide)next() << 64 | next()) >> next() % 128; }

static _Float128 quad(void)
{
    static const unsigned short exponents[] = {0, 1, 0x3f80, 0x3c00, 0x3ffe, 0x3fff, 0x4000, 0x4030, 0x4070, 0x7ffe, 0x7fff, 0x2000};
    wide bits = ((wide)next() << 64 | next()) >> 16 | (wide)(exponents[next() % 12] | (next() >> 7 & 1) << 15) << 112;
    _Float128 x;
    return memcpy(&x, &bits, sizeof x), x;
}

static void floats(void)
{
    TRY(ABSORB(quad() + quad()); ABSORB(quad() - quad()));
    TRY(ABSORB(quad() * quad()));
    TRY(ABSORB(quad() / quad()));
    TRY(ABSORB((float)quad()); ABSORB((double)quad()); ABSORB((long double)quad()));
    TRY(ABSORB((_Float128)(float)quad()); ABSORB((_Float128)(double)quad()); ABSORB((_Float128)(long double)quad()));
    TRY(ABSORB((_Float128)next_wide()); ABSORB((_Float128)-(swide)next_wide()); ABSORB((_Float128)(long)next()));
    TRY(_Float128 x = quad(); _Float128 y = i % 4 ? quad() : x; ABSORB((x < y) + 2 * (x <= y) + 4 * (x == y) + 8 * (x > y) + 16 * (x >= y)));
    TRY(_Float128 x = quad(); if (x > -0x1p62 && x < 0x1p62) ABSORB((long)x); if (x >= 0 && x < 0x1p127) ABSORB((wide)x));
    TRY(ABSORB((double)next_wide()); ABSORB((float)(next_wide() >> 1)); ABSORB((double)-(swide)next_wide()); ABSORB((long double)next_wide()));
    TRY(double x = next_wide() >> 2; ABSORB((wide)x); ABSORB((swide)-x); ABSORB((swide)(float)x); ABSORB((wide)(long double)x));
}
#else
typedef u64 wide;
typedef long long swide;

static wide next_wide(void) { return next() >> next() % 64; }

static void floats(void) {}
#endif

static double complex corner(void)
{
    static const double parts[] = {0, -0.0, 1, -2, 0.5, __builtin_inf(), -__builtin_inf(), __builtin_nan("")};
    double re = parts[next() % 8];
    return __builtin_complex(re, parts[next() % 8]);
}

static int kind(double complex z) { return __builtin_isinf(creal(z)) || __builtin_isinf(cimag(z)) ? 2 : z != z ? 3 : z == 0; }

int main(void)
{
    TRY(wide x = next_wide(); wide y = next_wide() | 1; ABSORB(x / y); ABSORB(x % y); ABSORB(-(swide)x / (swide)y); ABSORB((swide)x % -(swide)y));
    TRY(double complex z = corner(); double complex w = corner(); ABSORB(kind(z * w)); ABSORB(kind(z / w)));
    TRY(double complex z = i + 2 * I; ABSORB(creal(z * z / (1 + I))); ABSORB(cimagf((float complex)z / (2 - 2 * I))));
    floats();
    fesetround(FE_UPWARD);
    floats();
    return 0;
}
