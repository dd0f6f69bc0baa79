// An address may lie further from its object than any relocation reaches.
// Such addresses are only compared here, never accessed.
// targets: x86_64 aarch64 riscv64
#include "../check.h"
#include <stdint.h>

struct huge { char near[0x7ff00000], far[0x200000000], beyond[1]; };

extern char **environ;
static char array[16];

static NOINLINE uintptr_t distance(const void *to, const void *from) { return (uintptr_t)to - (uintptr_t)from; }

int main(void)
{
    char local[16] = {0};
    CHECK_EQ(distance(((struct huge *)array)->far, array), 0x7ff00000);
    CHECK_EQ(distance(((struct huge *)array)->beyond, array), 0x27ff00000);
    CHECK_EQ(distance(((struct huge *)local)->beyond, local), 0x27ff00000);
    CHECK_EQ(distance(((struct huge *)&environ)->far, &environ), 0x7ff00000);
    return 0;
}
