// Shifts by constants, alone and in the pairs that become field extractions and rotations, equal
// shifts by variables. The counts cross the halves of a 64-bit value.
#include "../twin.h"

#define SHIFT(S, U, N)                                                         \
    {                                                                          \
        enum { BITS = 8 * sizeof(U), K = (N) % BITS, REST = -K & (BITS - 1) }; \
        U x = value;                                                           \
        int k = OPAQUE(int, K), rest = OPAQUE(int, REST);                      \
        CHECK_EQ(x << K, x << k);                                              \
        CHECK_EQ(x >> K, x >> k);                                              \
        CHECK_EQ((S)x >> K, (S)x >> k);                                        \
        CHECK_EQ(x << K >> K, x << k >> k);                                    \
        CHECK_EQ((S)(x << K) >> K, (S)(x << k) >> k);                          \
        CHECK_EQ(x >> K & 0xff, x >> k & 0xff);                                \
        CHECK_EQ(x + (x << K), x + (x << k));                                  \
        CHECK_EQ(x << K | x >> REST, x << k | x >> rest);                      \
        CHECK_EQ(x & (U)1 << K ? 3 : 4, x & (U)1 << k ? 3 : 4);                \
    }
#define BY(N) SHIFT(i32, u32, N) SHIFT(i64, u64, N)

int main(void)
{
    for (int i = 0; i < COUNT(edges); i++) {
        u64 value = edges[i];
        BY(1)
        BY(3)
        BY(24)
        BY(31)
        BY(32)
        BY(48)
        BY(63)
    }
    return 0;
}
