// What ccc refuses because it would not do as gcc does.
void first(int *), second(int *);
struct pair { int a, b; } __attribute__((aligned(16)));
union either { int whole; struct pair parts; };
struct holder { union either u; };

struct holder part = {.u = (union either){.parts = {1, 2}}, .u.parts.b = 3}; // error: overriding part of a member
struct holder whole = {.u = (union either){.parts = {1, 2}}, .u.parts = {3, 4}};

void plain(void) {}
__attribute__((constructor)) void early(void) {}
void same(void) __attribute__((alias("plain"), copy(plain)));
void also_early(void) __attribute__((copy(early))); // error: 'copy' is supported only
int aligned __attribute__((copy((struct pair *)0))); // error: 'copy' is supported only

void f(int x, int y, struct pair *p)
{
    int repeated __attribute__((cleanup(first), cleanup(first)));
    int both __attribute__((cleanup(first), cleanup(second))); // error: only one cleanup function
    __asm__("" : "=m"(p[x].a) : "0"(p[x].a));
    __asm__("" : "=m"(p[x].a) : "0"(p[x].b)); // error: must be the same object
    __asm__("" : "=m"(*(volatile int *)p) : "0"(*(int *)(void *)p));
    __asm__("" : "=m"(y) : "0"(x)); // error: must be the same object
}

#pragma GCC optimize("no-short-enums")
#pragma GCC optimize("O2", "short-enums") // error: 'short-enums' changes types
#pragma GCC optimize("-fpack-struct") // error: 'pack-struct' changes types

int flagged __attribute__((section(".x,\"aw\",@nobits#"))); // error: flags after the name
