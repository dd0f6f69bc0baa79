typedef struct S { int a : 3, : 0; union { char c[3]; float f; }; struct S *next; long tail[]; } S;
enum E { A = 1 << 2, B } e = B;
struct __attribute__((packed, aligned(2))) P { char c; long long n : 40; } p[2] = {[1].n = -1, {0}};
S s = {.c = "ab", &s}, *q = &(S){1};
_Static_assert(sizeof(S) > __builtin_offsetof(S, c[1]), "size");
struct P get(struct P x, S *y) { x.n += y->next->a++; return e ? x : p[y->f > 0]; }
