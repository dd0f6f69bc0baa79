// Sections, common and weak symbols, and the order of constructors.
#include <execinfo.h>
#include "../../testdata/check.h"

int never_defined(void);
int unused(void) { return never_defined(); }

__attribute__((section("rows"), used)) static const int first = 1, second = 2;
extern const int __start_rows[], __stop_rows[];

int merged[2], order;
_Alignas(256) static char aligned[3];
_Alignas(64) __thread char aligned_local[3] = "ab";

__attribute__((weak)) int chosen(void) { return 0; }
__attribute__((constructor)) static void late(void) { order = order * 10 + 3; }
__attribute__((constructor(200))) static void middle(void) { order = order * 10 + 2; }

int main(void)
{
    void *frames[8];
    CHECK_EQ(__stop_rows - __start_rows, 2);
    CHECK_EQ(__start_rows[0] + __start_rows[1], 3);
    CHECK_EQ(order, 123);
    CHECK_EQ(chosen(), 1);
    CHECK_EQ(OPAQUE(long, (long)aligned) % 256 + OPAQUE(long, (long)aligned_local) % 64, 0);
    CHECK_EQ(aligned_local[1], 'b');
    CHECK(backtrace(frames, 8) >= 3);
    return 0;
}
