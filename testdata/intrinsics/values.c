// Every x86 intrinsic gives what it gives with gcc.
// targets: x86_64 i686
// flags: -msse4.2 -maes -mpclmul
// companion: values.gcc.c
#include <stdio.h>

#include "values.h"

typedef Result *Recorder(const Operands *, Result *);

static void compare(Recorder *ours, Recorder *gccs, const Operands *in)
{
    static Result got[600], want[600];
    int count = ours(in, got) - got, wrong = 0;
    CHECK_EQ(count, gccs(in, want) - want);
    for (int i = 0; i < count; i++)
        if (memcmp(got[i].words, want[i].words, sizeof got[i].words)) {
            printf("round %d: %s is %016llx %016llx, not %016llx %016llx\n", in->k, got[i].call,
                got[i].words[1], got[i].words[0], want[i].words[1], want[i].words[0]);
            wrong++;
        }
    CHECK_EQ(wrong, 0);
}

static u64 next(void)
{
    static u64 state;
    state = state * 6364136223846793005 + 1442695040888963407;
    return state ^ state >> 32;
}

/* Small numbers, so that some are equal. The bits are no NaN as floats or as doubles. */
static Operand numbers(int doubles)
{
    Operand v;
    for (int i = 0; i < 4; i++)
        if (doubles)
            v.pd[i / 2] = (int)(next() % 21 - 10) / 4.0;
        else
            v.ps[i] = (int)(next() % 21 - 10) / 4.0f;
    return v;
}

static Operand bits(int atEdges)
{
    Operand v;
    for (int i = 0; i < 2; i++)
        v.words[i] = atEdges ? edges[next() % COUNT(edges)] : next();
    return v;
}

/* Of two NaNs an addition yields the first, and compilers may exchange the two. */
static void separate_nans(const Operand *a, Operand *b)
{
    for (int i = 0; i < 4; i++)
        if (a->ps[i] != a->ps[i] && b->ps[i] != b->ps[i])
            b->ps[i] = 1;
}

int main(void)
{
    for (int k = 0; k < 400; k++) {
        Operands in = {.x = numbers(k & 1), .y = numbers(k & 1), .count.q = k % 70, .k = k};
        in.a = k % 3 ? bits(k % 3 == 1) : numbers(k & 1);
        in.b = k % 3 ? bits(k % 3 == 1) : numbers(k & 1);
        in.c = bits(0);
        separate_nans(&in.a, &in.b);
        compare(OWN(functions), OTHER(functions), &in);
        compare(OWN(selectors), OTHER(selectors), &in);
        compare(OWN(accesses), OTHER(accesses), &in);
    }
    return 0;
}
