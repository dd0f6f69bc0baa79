// Makes the calls of one batch and prints a verdict for each signature. gcc compiles this file, with
// the batch's types and the two functions declared below appended.
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void describe_types(void);
static void try_signatures(void);

// The bytes of every value. No byte has bit 6 set, so that none is part of a signalling NaN, which
// the x87 would change.
_Alignas(64) unsigned char noise[128][64];

// For each type, the bits that are not padding.
static struct mask { unsigned char *bits; size_t size; } *masks;
static int type_count;

static void *new_mask(size_t size)
{
    masks = realloc(masks, (type_count + 1) * sizeof *masks);
    masks[type_count] = (struct mask){memset(aligned_alloc(64, size / 64 * 64 + 64), 0xff, size), size};
    return masks[type_count++].bits;
}

// gcc refuses to clear the padding of a record with a flexible array.
#define FLEXIBLE 0
#define DESCRIBE(type) __builtin_clear_padding((type *)new_mask(sizeof(type)));

static int first_wrong;

void expect_true(int number, int condition)
{
    if (!condition && first_wrong < 0)
        first_wrong = number;
}

void expect(int number, int type, const unsigned char *got)
{
    const unsigned char *want = (unsigned char *)noise + number * sizeof noise[0];
    for (size_t i = 0; i < masks[type].size; i++)
        expect_true(number, ((got[i] ^ want[i]) & masks[type].bits[i]) == 0);
}

static sigjmp_buf recovery;

static void recover(int signal) { siglongjmp(recovery, signal); }

static int fails(const char *direction, void caller(void *), void *callee)
{
    unsigned char *byte = (unsigned char *)noise;
    static unsigned long long state;
    for (size_t i = 0; i < sizeof noise; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        byte[i] = state >> 56 & ~0x40;
    }
    first_wrong = -1;
    if (sigsetjmp(recovery, 1))
        return printf("%s: crashed\n", direction);
    caller(callee);
    if (first_wrong == 0)
        return printf("%s: the result is wrong\n", direction);
    return first_wrong > 0 && printf("%s: a%d is wrong\n", direction, first_wrong);
}

static void try(void gcc_caller(void *), void *gcc_callee, void ccc_caller(void *), void *ccc_callee)
{
    if (!fails("gcc calling gcc", gcc_caller, gcc_callee) && !fails("ccc calling gcc", ccc_caller, gcc_callee) &&
        !fails("gcc calling ccc", gcc_caller, ccc_callee))
        puts("agreed");
}

#define TRY(n) \
    void gcc_caller##n(void *), gcc_callee##n(), ccc_caller##n(void *), ccc_callee##n(); \
    try(gcc_caller##n, gcc_callee##n, ccc_caller##n, ccc_callee##n);

int main(void)
{
    signal(SIGSEGV, recover);
    signal(SIGBUS, recover);
    signal(SIGILL, recover);
    describe_types();
    try_signatures();
    return 0;
}

