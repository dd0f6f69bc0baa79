// A variable with an aligned attribute does not get the 8 bytes that i686 prefers for a long long.
// targets: i686
#include "../check.h"

#define IN_TABLE __attribute__((section("table"), used, aligned(4)))

static int before IN_TABLE = 1;
static long long wide IN_TABLE = 2;
static int after IN_TABLE = 3;

extern char __start_table[], __stop_table[];

int main(void)
{
    CHECK_EQ(__stop_table - __start_table, 16);
    return 0;
}
