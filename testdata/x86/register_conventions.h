#include "../twin.h"

#define REGPARM(n) __attribute__((regparm(n)))
#define FASTCALL __attribute__((fastcall))

struct pair { int a, b; };
struct odd { char c[3]; };
struct real { float f; };

TWIN(REGPARM(1) int, one, (int a, int b)) { return a - 2 * b; }
TWIN(REGPARM(3) int, three, (int a, double d, char b, int c, int e)) { return a + 2 * b + 3 * c + 4 * e + (int)d; }
TWIN(REGPARM(3) i64, wide, (int a, i64 b, int c)) { return a + 2 * b + 3 * c; }
TWIN(REGPARM(2) i64, too_wide, (int a, i64 b, int c)) { return a + 2 * b + 3 * c; }
TWIN(REGPARM(3) int, records, (struct real r, struct odd o, struct pair p)) { return (int)r.f + 2 * o.c[2] + 3 * p.b; }
TWIN(REGPARM(2) struct pair, in_memory, (int a, int b)) { return (struct pair){b, a}; }
TWIN(FASTCALL int, fast, (char a, float f, int b, int c)) { return a + 2 * b + 3 * c + (int)f; }
TWIN(FASTCALL i64, fast_wide, (i64 a, int b)) { return a - b; }
TWIN(FASTCALL struct pair, fast_record, (struct odd o, int a)) { return (struct pair){o.c[1], a}; }

/* No register is left for the address of the tail call. */
TWIN(REGPARM(3) int, sum, (int a, int b, int c)) { return a + 2 * b + 3 * c; }
TWIN(int, forward, (REGPARM(3) int (*f)(int, int, int))) { return f(1, 2, 3); }

TWIN(void, call_all, (void))
{
    for (int i = 0; i < OPAQUE(int, 3); i++) {
        CHECK_EQ(OTHER(one)(10, 3), 4);
        CHECK_EQ(OTHER(three)(1, 100, 2, 3, 4), 130);
        CHECK_EQ(OTHER(wide)(1, 1ll << 40, 2), 7 + (1ll << 41));
        CHECK_EQ(OTHER(too_wide)(1, 1ll << 40, 2), 7 + (1ll << 41));
        CHECK_EQ(OTHER(records)((struct real){5}, (struct odd){{1, 2, 3}}, (struct pair){6, 7}), 32);
        CHECK_EQ(OTHER(in_memory)(1, 2).a, 2);
        CHECK_EQ(OTHER(fast)(1, 100, 2, 3), 114);
        CHECK_EQ(OTHER(fast_wide)(1ll << 32, 1), 0xffffffff);
        CHECK_EQ(OTHER(fast_record)((struct odd){{1, 2, 3}}, 9).b, 9);
        CHECK_EQ(OTHER(forward)(OWN(sum)), 14);
    }
}
