// A switch picks what a chain of comparisons would, on and around each of its labels.
#include "../twin.h"

#define CASE(k) case k: chosen = (u64)(k) % 1009 + 1; break;
#define TEST(k) x == k ? (u64)(k) % 1009 + 1 :
#define LABEL(k) k,

#define SWITCH(name, T, LABELS)                      \
    NOINLINE static int name(T x)                    \
    {                                                \
        volatile int chosen = 0;                     \
        switch (x) { LABELS(CASE) }                  \
        return chosen;                               \
    }                                                \
    static void try_##name(void)                     \
    {                                                \
        static const u64 labels[] = {LABELS(LABEL)}; \
        for (int i = 0; i < COUNT(labels); i++)      \
            for (int j = 0; j < COUNT(edges); j++) { \
                T x = labels[i] + edges[j];          \
                CHECK_EQ(name(x), LABELS(TEST) 0);   \
            }                                        \
    }

#define RUN(X, k) X(k) X(k + 1) X(k + 2) X(k + 3) X(k + 5) X(k + 6) X(k + 7)
#define AROUND_ZERO(X) RUN(X, -3)
#define BYTE_TOP(X) RUN(X, 248)
#define CLUSTERS(X) RUN(X, -5000) X(17) RUN(X, 100) X(65536) RUN(X, 1000000)
#define INT_ENDS(X) RUN(X, -2147483647 - 1) RUN(X, 2147483640)
#define ACROSS_SIGN(X) RUN(X, 0x7ffffffdu)
#define ACROSS_WORDS(X) RUN(X, 0xfffffffdll) X(-1ll) X(2ll) X(0x200000002ll)
#define WIDE_ENDS(X) RUN(X, 0ull) X(0x8000000000000000) RUN(X, 0xfffffffffffffff8)

SWITCH(signed_byte, i8, AROUND_ZERO)
SWITCH(wide_around_zero, i64, AROUND_ZERO)
SWITCH(unsigned_byte, u8, BYTE_TOP)
SWITCH(clusters, i32, CLUSTERS)
SWITCH(int_ends, i32, INT_ENDS)
SWITCH(across_sign, u32, ACROSS_SIGN)
SWITCH(across_words, i64, ACROSS_WORDS)
SWITCH(wide_ends, u64, WIDE_ENDS)

int main(void)
{
    try_signed_byte(), try_wide_around_zero(), try_unsigned_byte(), try_clusters();
    try_int_ends(), try_across_sign(), try_across_words(), try_wide_ends();
    return 0;
}
