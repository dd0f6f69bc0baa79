// Brace elision, designators and overrides give static and automatic objects the same value.
#include "../check.h"

struct point { int x, y; };
struct shape { struct point corners[2]; char name[6]; union { int whole; char bytes[4]; }; unsigned a : 3, : 2, b : 9; };

#define BOTH(type, condition, ...) \
    do { \
        { static __typeof__(type) v = __VA_ARGS__; CHECK(condition); } \
        { __typeof__(type) v = __VA_ARGS__; CHECK(condition); } \
    } while (0)

static struct { int count; short rest[]; } flexible = {2, {[2] = 7}};
static int after_flexible = 9;

int main(void)
{
    BOTH(int, v == 3, {3});
    BOTH(int[], COUNT(v) == 6 && v[1] == 2 && v[5] == 4, {1, [4] = 3, 4, [1] = 2});
    BOTH(int[][2], COUNT(v) == 2 && v[1][0] == 3 && v[1][1] == 0, {1, 2, 3});
    BOTH(char[], COUNT(v) == 3, {"ab"});
    BOTH(char[][3], COUNT(v) == 2 && v[0][2] == 'c' && v[1][1] == 0, {"abc", "d"});
    BOTH(struct shape, v.corners[1].y == 4 && v.name[1] == 'i' && v.whole == 5 && v.a == 6 && v.b == 300, {1, 2, 3, 4, "hi", 5, 6, 300});
    BOTH(struct shape, v.corners[1].y == 2 && v.name[0] == 'n', {.corners[1].x = 1, 2, "n"});
    BOTH(struct shape, v.bytes[3] == 1 && v.a == 2, {.bytes[3] = 1, 2});

    // A later value replaces only what it names, but braces replace the whole.
    BOTH(struct shape, v.corners[0].x == 1 && v.corners[0].y == 9, {{{1, 2}}, .corners[0].y = 9});
    BOTH(struct shape, v.corners[0].x == 0 && v.corners[0].y == 9, {{{1, 2}}, .corners[0] = {.y = 9}});
    BOTH(struct shape, v.name[0] == 'h' && v.name[1] == 'a' && v.name[4] == 'o', {.name = "hello", .name[1] = 'a'});
    BOTH(struct shape, v.name[1] == 0 && v.name[4] == 0, {.name = "hello", .name = "h"});
    BOTH(struct shape, v.whole == 0x100, {.whole = -1, .bytes[1] = 1});
    BOTH(struct shape, v.whole == 0x102, {.bytes[0] = 2, .bytes[1] = 1});
    BOTH(struct shape, v.a == 1 && v.b == 511, {.a = 7, .b = 511, .a = 1});

    BOTH(int[], COUNT(v) == 7 && v[0] == 0 && v[2] == 8 && v[3] == 0 && v[5] == 8 && v[6] == 2, {[1 ... 5] = 8, 2, [3] = 0});
    BOTH(int[3][3], v[0][1] == 5 && v[1][2] == 5 && v[1][0] == 0 && v[2][0] == 6, {[0 ... 1][1 ... 2] = 5, 6});
    BOTH(struct point[3], v[0].x == 1 && v[0].y == 0 && v[2].x == 1 && v[2].y == 2, {[0 ... 2].x = 1, 2});
    BOTH(int[100], v[0] == 1 && v[1] == 0 && v[2] == 0 && v[99] == 1, {[0 ... 99] = 1, [1 ... 2] = 0});
    BOTH(struct point[2], v[1].y == 4, {(struct point){1, 2}, (struct point){3, 4}});

    int calls = 0;
    int once[4] = {[0 ... 3] = ++calls};
    CHECK(calls == 1 && once[0] == 1 && once[3] == 1);
    int overridden[3] = {[0 ... 2] = ++calls, [0] = 7};
    CHECK(calls == 2 && overridden[0] == 7 && overridden[1] == 2 && overridden[2] == 2);

    CHECK(flexible.rest[2] == 7 && after_flexible == 9);
    return 0;
}
