// Constraints and modifiers of x86.
// targets: x86_64 i686
#include "../check.h"

int global = 10;
static int array[4] = {1, 2, 3, 4};

NOINLINE static int early(int a, int b)
{
    int r;
    __asm__("movl $1, %0; addl %1, %0; addl %2, %0" : "=&r"(r) : "r"(a), "g"(b) : "cc");
    return r;
}

NOINLINE static int clobbering(int a, int b)
{
    int c = a * b;
    __asm__ volatile("xorl %%ebx, %%ebx; xorl %%esi, %%esi; xorl %%eax, %%eax; xorl %%ecx, %%ecx; addl %1, %0"
                     : "+r"(a) : "rm"(b) : "ebx", "%esi", "ax", "ecx");
    return a + b + c;
}

// On i686, some of these must go to memory.
NOINLINE static int many(int a, int b, int c, int d)
{
    __asm__("addl %1, %0; addl %2, %0; addl %3, %0; addl %4, %0; addl %5, %0; addl %6, %0; addl %7, %0; addl %8, %0"
            : "+&r"(a) : "rm"(b), "rm"(c), "rm"(d), "rm"(b * 2), "rm"(c * 3), "rm"(d * 5), "rm"(b * 7), "rm"(c * 11));
    return a;
}

int main(void)
{
    CHECK_EQ(early(OPAQUE(int, 2), OPAQUE(int, 3)), 6);
    CHECK_EQ(clobbering(OPAQUE(int, 2), OPAQUE(int, 3)), 14);
    CHECK_EQ(many(OPAQUE(int, 1), OPAQUE(int, 1), OPAQUE(int, 10), OPAQUE(int, 100)), 1 + 10 + 150 + 600);

    unsigned low, high, x = OPAQUE(unsigned, 0x1234);
    __asm__("mull %3" : "=a"(low), "=d"(high) : "%0"(0x80000001u), "rm"(6u));
    CHECK(low == 6 && high == 3);
    __asm__("xchgb %b0, %h0" : "+Q"(x));
    CHECK_EQ(x, 0x3412);
    __asm__("rol{w $4, %w0| %w0, 4}; inc%z1 %1" : "+r"(x), "+m"(array[OPAQUE(int, 2)]));
    CHECK(x == 0x4123 && array[2] == 4);
    __asm__("shll %b1, %0" : "+r,m"(global) : "Ic,Ic"(OPAQUE(int, 2)));
    __asm__("lock; xaddl %0, %1" : "+r"(high), "+m"(global));
    CHECK(high == 40 && global == 43);
    __asm__("movl %a1, %0" : "=r"(x) : "p"(&array[1]), "m"(array[1]));
    CHECK_EQ(x, 2);

    char from[] = "string", to[8], *s = from, *d = to;
    unsigned long count = sizeof from;
    __asm__ volatile("rep movsb" : "+S"(s), "+D"(d), "+c"(count) : : "memory");
    CHECK(to[5] == 'g' && d == to + 7 && count == 0);

    register int chosen __asm__("edi") = 5;
    __asm__("addl %%edi, %%edi" : "+r"(chosen));
    CHECK_EQ(chosen, 10);

    register char *stack __asm__("esp");
    CHECK(stack - (char *)&to < 1024 && (char *)&to - stack < 1024);

#ifdef __i386__
    void *__seg_gs *self = 0;
#else
    void *__seg_fs *self = 0;
#endif
    void *thread;
    __asm__("mov %1, %0" : "=r"(thread) : "m"(*self), "m"(*(const char(*)[])from));
    CHECK(thread == *self);

    _Bool less;
    long equal;
    __asm__("cmpl %3, %2" : "=@ccl"(less), "=@ccz"(equal) : "r"(OPAQUE(int, -1)), "ir"(4));
    CHECK(less && !equal);

    double root;
    __asm__("sqrtsd %1, %0" : "=x"(root) : "m"((double){6.25}));
    CHECK(root == 2.5);
#ifdef __i386__
    unsigned long long product;
    __asm__("mull %2" : "=A"(product) : "a"(1u << 31), "r"(5));
    CHECK_EQ(product, 5ull << 31);
#endif
    return 0;
}
