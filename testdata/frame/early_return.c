// A path that returns early builds no frame, and the unwinder follows both paths.
// This fails with gcc 12 for RISC-V, which writes no unwind tables by default.
// asm x86_64: ^cached:\n\t\.cfi_startproc\n\t(cmp|test|mov)
// asm aarch64 riscv64: ^cached:\n\t\.cfi_startproc\n\t(ldr|lw)
#include "../check.h"

int backtrace(void **addresses, int limit);

struct entry {
    int ready, value;
};

static NOINLINE int depth(void)
{
    void *addresses[32];
    return backtrace(addresses, 32) + OPAQUE(int, 0);
}

NOINLINE int cached(struct entry *e, int extra)
{
    if (e->ready)
        return e->value + extra;
    e->value = depth();
    e->ready = depth();
    return e->value + extra;
}

int main(void)
{
    struct entry e = {0, 0};
    int want = depth() + 1;
    CHECK_EQ(cached(&e, OPAQUE(int, 100)), want + 100);
    CHECK_EQ(cached(&e, OPAQUE(int, 200)), want + 200);
    CHECK_EQ(e.ready, want);
    return 0;
}
