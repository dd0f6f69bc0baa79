// Common operations get the instructions that x86 has for them.
// targets: x86_64 i686
// asm: addl\s+\$5, 8\(%[er]\w\w\)
// asm: testb\s+\$4, 1\(%[er]\w\w\)
// asm: cmpb\s+\$47, \(%[er]\w\w\)
// asm: leal\s+\((%[er]\w\w),%[er]\w\w,8\)
// asm: \bcmov
// asm: \bshld
// asm: rolw\s+\$8
// asm-not: (?s)\bidivl.*\bidivl
// asm: \bbtl\b
// asm: \badc[lq]\b
// asm: lock xaddl
// asm x86_64: movl\s+%fs:counter@tpoff
// asm i686: movl\s+%gs:counter@ntpoff
// asm-not: \bimul
#include "../check.h"

#ifdef __x86_64__
typedef __int128 pair;
#else
typedef long long pair;
#endif

_Thread_local int counter = 3;

NOINLINE void bump(int *p) { p[2] += 5; }
NOINLINE int has_flag(const int *p) { return (*p & 0x400) != 0; }
NOINLINE int is_slash(const char *s) { return *s == '/'; }
NOINLINE int nine_times(int x) { return 9 * x; }
NOINLINE int digit_sum(int x, int base) { return x / base + x % base; }
NOINLINE unsigned swap(unsigned short x) { return __builtin_bswap16(x); }
NOINLINE pair shift(pair a, int n) { return a << n; }
NOINLINE int has_bit(unsigned set, int n) { return (set & 1u << n) != 0; }
NOINLINE pair add(pair a, pair b) { return a + b; }
NOINLINE int take_ticket(int *next) { return __atomic_fetch_add(next, 1, __ATOMIC_SEQ_CST); }
NOINLINE int count(void) { return counter; }

int main(void)
{
    int cells[3] = {0x400, 0, 1};
    bump(cells);
    CHECK_EQ(take_ticket(&cells[2]), 6);
    CHECK(has_flag(cells) && is_slash("/") && has_bit(OPAQUE(int, 4), OPAQUE(int, 2)));
    CHECK_EQ(digit_sum(nine_times(OPAQUE(int, 2)), count() + 7), 9);
    CHECK(shift(swap(OPAQUE(int, 0x102)), OPAQUE(int, 4)) == 0x2010);
    CHECK(add(OPAQUE(pair, -1), OPAQUE(pair, 2)) == 1);
    return 0;
}
