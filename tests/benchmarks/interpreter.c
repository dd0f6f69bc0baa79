// A stack machine with a switch for dispatch, which counts primes and sums Fibonacci numbers.
#include "bench.h"

enum op { PUSH, GET, SET, ADD, SUB, MUL, MOD, AND, LESS, EQUAL, JUMP, JUMP_IF_ZERO, CALL, RETURN, DROP, HALT };

struct frame { const int *resume; long *locals; };

struct machine {
    int code[256];
    int length;
    long stack[1024];
    struct frame frames[128];
    unsigned long steps;
};

static int emit(struct machine *m, int word)
{
    m->code[m->length] = word;
    return m->length++;
}

static int emit2(struct machine *m, int op, int operand)
{
    emit(m, op);
    return emit(m, operand);
}

static long run(struct machine *m, int entry, long argument)
{
    const int *pc = m->code + entry;
    long *locals = m->stack, *top = locals + 4;
    int depth = 0;
    locals[0] = argument;
    locals[1] = locals[2] = locals[3] = 0;
    for (;;) {
        m->steps++;
        switch (*pc++) {
        case PUSH: *top++ = *pc++; break;
        case GET: *top++ = locals[*pc++]; break;
        case SET: locals[*pc++] = *--top; break;
        case ADD: top--; top[-1] += *top; break;
        case SUB: top--; top[-1] -= *top; break;
        case MUL: top--; top[-1] *= *top; break;
        case MOD: top--; top[-1] = (int)top[-1] % (int)*top; break;
        case AND: top--; top[-1] &= *top; break;
        case LESS: top--; top[-1] = top[-1] < *top; break;
        case EQUAL: top--; top[-1] = top[-1] == *top; break;
        case JUMP: pc = m->code + *pc; break;
        case JUMP_IF_ZERO: pc = *--top ? pc + 1 : m->code + *pc; break;
        case CALL:
            if (depth == 128) {
                puts("too deep");
                exit(1);
            }
            m->frames[depth].resume = pc + 1;
            m->frames[depth++].locals = locals;
            locals = top - 1;
            pc = m->code + *pc;
            break;
        case RETURN:
            locals[0] = top[-1];
            top = locals + 1;
            pc = m->frames[--depth].resume;
            locals = m->frames[depth].locals;
            break;
        case DROP: top--; break;
        case HALT: return top[-1];
        default:
            printf("bad instruction at %d\n", (int)(pc - m->code));
            exit(1);
        }
    }
}

static void increment(struct machine *m, int local)
{
    emit2(m, GET, local), emit2(m, PUSH, 1), emit(m, ADD), emit2(m, SET, local);
}

static int assemble_fibonacci(struct machine *m)
{
    int function = m->length;
    emit2(m, GET, 0), emit2(m, PUSH, 2), emit(m, LESS);
    int large = emit2(m, JUMP_IF_ZERO, 0);
    emit2(m, GET, 0), emit(m, RETURN);
    m->code[large] = m->length;
    for (int back = 1; back <= 2; back++)
        emit2(m, GET, 0), emit2(m, PUSH, back), emit(m, SUB), emit2(m, CALL, function);
    emit(m, ADD), emit(m, RETURN);
    int entry = m->length;
    emit2(m, GET, 0), emit2(m, CALL, function), emit(m, HALT);
    return entry;
}

static int assemble_primes(struct machine *m)
{
    enum { LIMIT, N, DIVISOR, COUNT };
    int entry = m->length;
    emit2(m, PUSH, 2), emit2(m, SET, N);
    int outer = m->length;
    emit2(m, GET, N), emit2(m, GET, LIMIT), emit(m, LESS);
    int done = emit2(m, JUMP_IF_ZERO, 0);
    emit2(m, PUSH, 2), emit2(m, SET, DIVISOR);
    int inner = m->length;
    emit2(m, GET, DIVISOR), emit2(m, GET, DIVISOR), emit(m, MUL), emit2(m, GET, N), emit2(m, PUSH, 1), emit(m, ADD), emit(m, LESS);
    int prime = emit2(m, JUMP_IF_ZERO, 0);
    emit2(m, GET, N), emit2(m, GET, DIVISOR), emit(m, MOD);
    int composite = emit2(m, JUMP_IF_ZERO, 0);
    increment(m, DIVISOR), emit2(m, JUMP, inner);
    m->code[prime] = m->length;
    increment(m, COUNT);
    m->code[composite] = m->length;
    increment(m, N), emit2(m, JUMP, outer);
    m->code[done] = m->length;
    emit2(m, GET, COUNT), emit(m, HALT);
    return entry;
}

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 50);
    struct machine *m = allocate(1, sizeof *m);
    int fibonacci = assemble_fibonacci(m), primes = assemble_primes(m);
    long sum = 0;
    for (int i = 0; i < rounds; i++)
        sum += run(m, fibonacci, 20 + i % 4) + run(m, primes, 5000 + i);
    printf("%ld %lu\n", sum, m->steps);
    return 0;
}
