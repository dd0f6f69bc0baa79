// Many values live around a jump table whose cases share targets, fall through and change different ones.
#include "../check.h"

enum { PUSH, ADD, MULTIPLY, COPY, SWAP, DROP, NOTHING, ALSO_NOTHING, DECREMENT_TWICE, DECREMENT, OVER, LOOP, HALT };

NOINLINE static long long run(const signed char *code, int *steps, int *jumps)
{
    long long stack[8], *sp = stack, top = 0, t;
    int executed = 0, taken = 0;
    for (;; executed++) {
        switch (*code++) {
        case PUSH: *sp++ = top, top = *code++; break;
        case ADD: top += *--sp; break;
        case MULTIPLY: top *= *--sp; break;
        case COPY: *sp++ = top; break;
        case SWAP: t = top, top = sp[-1], sp[-1] = t; break;
        case DROP: top = *--sp; break;
        case NOTHING:
        case ALSO_NOTHING: continue;
        case DECREMENT_TWICE: top--; /* fall through */
        case DECREMENT: top--; break;
        default: *steps = executed, *jumps = taken; return top;
        case OVER: *sp++ = top, top = sp[-2]; break;
        case LOOP:
            if (top <= 0) {
                code++;
                break;
            }
            taken++, code += *code;
        }
    }
}

int main(void)
{
    /* 21 * 19 * ... * 1, then doubled. */
    static const signed char code[] = {PUSH, 1, PUSH, 21, SWAP, OVER, MULTIPLY, NOTHING, SWAP, DECREMENT_TWICE, LOOP, -7,
                                       DROP, ALSO_NOTHING, COPY, ADD, DECREMENT, HALT};
    int steps, jumps;
    CHECK_EQ(run(OPAQUE(const signed char *, code), &steps, &jumps), 2 * 13749310575 - 1);
    CHECK_EQ(steps, 2 + 11 * 7 + 5);
    CHECK_EQ(jumps, 10);
    return 0;
}
