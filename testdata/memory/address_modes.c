// Loads and stores of each size reach the right bytes, by constant offsets at the limits of each
// target's fields and by scaled indexes of each type.
#include "../twin.h"

#define OFFSETS(X) X(1) X(-1) X(31) X(32) X(-33) X(127) X(128) X(255) X(256) X(-256) X(-257) X(511) X(512) \
    X(2047) X(2048) X(-2048) X(-2049) X(4095) X(4096) X(9000) X(-9000)

#define BY_CONSTANT(k)                      \
    p[k] = k % 100, array[MIDDLE + k] += 1; \
    CHECK(p[OPAQUE(long, k)] == (__typeof__(*p))(k % 100 + 1) && p[k] == array[MIDDLE + k]);

enum { MIDDLE = 10000 };

#define ACCESS(T)                                                                     \
    NOINLINE static void access_##T(int negative, unsigned positive, i8 narrow)       \
    {                                                                                 \
        static volatile T array[2 * MIDDLE];                                          \
        volatile T *p = OPAQUE(volatile T *, array + MIDDLE);                         \
        OFFSETS(BY_CONSTANT)                                                          \
        CHECK(p[negative] == p[-257] && p[negative + 1] == p[-256]);                  \
        CHECK(p[positive] == p[255] && p[positive * 2 + 1] == p[511]);                \
        CHECK(p[narrow] == p[-1] && p[(u8)narrow] == p[255]);                         \
        CHECK(array[negative + MIDDLE] == p[-257] && *(p - positive - 1) == p[-256]); \
        /* An unsigned index wraps before it is widened. */                           \
        CHECK(p[(unsigned)negative + 258] == p[1]);                                   \
    }
#define CALL(T) access_##T(OPAQUE(int, -257), OPAQUE(unsigned, 255), OPAQUE(i8, -1));
#define TYPES(X) X(i8) X(u16) X(i32) X(i64) X(float) X(double)

TYPES(ACCESS)

int main(void)
{
    TYPES(CALL)
    return 0;
}
