void done(int *);
int run(unsigned char *code, ...)
{
    static void *table[] = {&&add, &&end};
    __builtin_va_list list;
    __builtin_va_start(list, code);
    int x = ({ __label__ l; int y __attribute__((cleanup(done))) = 1; l: y; });
    goto *table[*code++];
add:
    do x += __builtin_va_arg(list, double); while (x < 9 && !*code);
    __asm__ volatile("" : "+r"(x) : "m"(*code) : "memory");
    if (x) goto add; else x--;
end:
    return x;
}
