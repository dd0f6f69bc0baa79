// A dense switch becomes a jump table.
enum op { PUSH, ADD, MUL, NEGATE, DUPLICATE, HALT };

long run(const signed char *code, long *top)
{
    for (;;) {
        switch (*code++) {
        case PUSH:
            *++top = *code++;
            break;
        case ADD:
            top--;
            top[0] += top[1];
            break;
        case MUL:
            top--;
            top[0] *= top[1];
            break;
        case NEGATE:
            top[0] = -top[0];
            break;
        case DUPLICATE:
            top++;
            top[0] = top[-1];
            break;
        case HALT:
            return *top;
        }
    }
}
