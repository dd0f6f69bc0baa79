// Aliases, weak symbols, asm labels, sections and constructors shape the symbols of a unit.
#include "../check.h"

static int original(int x) { return x + 1; }
int renamed(int) __attribute__((alias("original")));
int value = 3;
extern int same_value __attribute__((alias("value")));
extern int absent(void) __attribute__((weak));
__attribute__((weak)) int replaceable(void) { return 4; }
int magnitude(int) __asm__("abs");

static const int first __attribute__((used, section("entries"))) = 10;
static const int second __attribute__((used, section("entries"))) = 20;
extern const int __start_entries[], __stop_entries[];

static int order;
__attribute__((constructor)) static void last(void) { order = order * 10 + 3; }
__attribute__((constructor(202))) static void later(void) { order = order * 10 + 2; }
__attribute__((constructor(101))) static void early(void) { order = order * 10 + 1; }

/* Nothing that is kept refers to these, so the missing function is never needed. */
void missing(void);
static inline void unused_inline(void) { missing(); }
static inline void unused_caller(void) { unused_inline(); }

int main(void)
{
    CHECK_EQ(renamed(1), 2);
    CHECK_EQ(same_value, 3);
    CHECK(!absent);
    CHECK_EQ(replaceable(), 4);
    CHECK_EQ(magnitude(OPAQUE(int, -6)), 6);
    CHECK_EQ(__stop_entries - __start_entries, 2);
    CHECK_EQ(__start_entries[0] + __start_entries[1], 30);
    CHECK_EQ(order, 123);
    if (0)
        missing();
    return 0;
}
