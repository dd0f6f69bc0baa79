// Records of every small size and mix of members survive being passed and returned.
#include "../check.h"

#define BYTES(n) \
    struct Bytes##n { unsigned char b[n]; }; \
    static NOINLINE struct Bytes##n next##n(int step, struct Bytes##n v) \
    { \
        for (int i = 0; i < n; i++) \
            v.b[i] += step; \
        return v; \
    } \
    static void check##n(void) \
    { \
        struct { struct Bytes##n v; unsigned char after; } g = {.after = 99}; \
        for (int i = 0; i < n; i++) \
            g.v.b[i] = 200 + i; \
        g.v = next##n(3, g.v); \
        for (int i = 0; i < n; i++) \
            CHECK_EQ(g.v.b[i], 203 + i); \
        CHECK_EQ(g.after, 99); \
    }
#define SIZES(X) X(1) X(2) X(3) X(5) X(6) X(7) X(8) X(9) X(11) X(12) X(15) X(16) X(17) X(33)
#define RUN(n) check##n();
SIZES(BYTES)

struct Floats { float x, y, z; };
struct Mixed { char c; double d; };
struct Empty {};

static NOINLINE struct Floats rotated(struct Empty e, struct Floats f) { return (struct Floats){f.y, f.z, f.x}; }
static NOINLINE struct Mixed doubled(struct Mixed m) { return (struct Mixed){m.c * 2, m.d * 2}; }

int main(void)
{
    SIZES(RUN)
    struct Floats f = rotated((struct Empty){}, (struct Floats){1, 2, 3});
    CHECK(f.x == 2 && f.y == 3 && f.z == 1);
    struct Mixed m = doubled(doubled((struct Mixed){3, 1.5}));
    CHECK(m.c == 12 && m.d == 6);
    return 0;
}
