// A vector keeps its value wherever it lies: unaligned, volatile, in unions, across calls, spilled.
// asm x86_64 i686: \bpaddd\b
// asm aarch64: \badd\s+v\d+\.4s
#include <string.h>

#include "../check.h"

typedef int Ints __attribute__((vector_size(16)));
typedef short Shorts __attribute__((vector_size(16)));
typedef short Narrow __attribute__((vector_size(8)));
typedef int Wide __attribute__((vector_size(32)));
typedef Ints Loose __attribute__((aligned(1)));

#define HOLDS(v, a, b, c, d) CHECK((v)[0] == a && (v)[1] == b && (v)[2] == c && (v)[3] == d)

static struct __attribute__((packed)) { char tag; Ints v; } packed = {1, {1, 2, 3, 4}};
static volatile Ints shared = {5, 6, 7, 8};

static NOINLINE Ints add_from(Ints v, const void *p) { return v + *(const Loose *)p; }

/* More live vectors than any target has registers, each across a call. */
#define EIGHT(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7)
#define ALL(X) EIGHT(X, 1) EIGHT(X, 2) EIGHT(X, 3) EIGHT(X, 4) EIGHT(X, 5)
#define DEFINE(n) Ints v##n = v + n;
#define STEP(n) v##n ^= v;
#define SUM(n) sum += v##n - ((first + n) ^ first ^ v);

static NOINLINE Ints crowded(Ints v)
{
    Ints first = v, sum = {0};
    ALL(DEFINE)
    for (int i = 0; i < OPAQUE(int, 2); i++) {
        if (i)
            v = add_from(v, (char *)&packed + 1);
        ALL(STEP)
    }
    ALL(SUM)
    return sum;
}

int main(void)
{
    Ints v = {10, 20, 30, OPAQUE(int, -40)};
    HOLDS(add_from(v, (char *)&packed + 1), 11, 22, 33, -36);
    HOLDS(crowded(v), 0, 0, 0, 0);
    packed.v += shared;
    shared = packed.v - 1;
    HOLDS(shared, 5, 7, 9, 11);

    union { Ints v[2]; Wide wide; long long words[4]; signed char bytes[32]; float f[8]; } u = {{v}};
    u.words[2] = -1;
    u.f[7] = 2;
    CHECK_EQ(u.bytes[12], -40);
    HOLDS(u.v[1], -1, -1, 0, 0x40000000);
    u.wide += 1;
    HOLDS(u.v[0], 11, 21, 31, -39);

    struct { int a, b; long long c; } record;
    Ints copy, part = {0};
    memcpy(&record, &v, sizeof v);
    record.b++;
    memcpy(&copy, &record, sizeof v);
    memcpy((char *)&part + 4, &copy, 8);
    HOLDS(copy, 10, 21, 30, -40);
    HOLDS(part, 0, 10, 21, 0);
    memset(&copy, OPAQUE(int, 1), 12);
    HOLDS(copy, 0x01010101, 0x01010101, 0x01010101, -40);

    Narrow narrow = __builtin_convertvector(v, Narrow);
    HOLDS(__builtin_convertvector(narrow, Ints), 10, 20, 30, -40);
    HOLDS(__builtin_shufflevector((Shorts)v, (Shorts)part, 6, 7, 10, 0), -40, -1, 10, 10);
    HOLDS(__builtin_shufflevector(v, part, 6, 3, 5, 0), 21, -40, 10, 10);
    copy = ({ Ints old = v++; OPAQUE(int, 1) ? old : v; });
    HOLDS(copy, 10, 20, 30, -40);
#ifdef __SIZEOF_INT128__
    CHECK((int)((__int128)v >> 96) == -39);
    HOLDS((Ints)((__int128)7 << 64), 0, 0, 7, 0);
#endif
    return 0;
}
