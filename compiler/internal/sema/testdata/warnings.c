// flags: -Wall -Wextra
int printf(const char *, ...), scanf(const char *, ...);
void report(int, const char *, ...) __attribute__((format(printf, 2, 3)));
_Noreturn void stop(void);
int careful(void) __attribute__((warn_unused_result));
int old(void) __attribute__((deprecated("use careful")));
enum colour { RED, GREEN };

static int idle(void) { return 0; } // warning: unused function 'idle'
static inline int idle_inline(void) { return 0; }
static int spare; // warning: unused variable 'spare'

void unused(int a, int b __attribute__((unused))) // warning: unused parameter 'a'
{
    int c; // warning: unused variable 'c'
here: // warning: unused label
    b + 1; // warning: no effect
    (void)b;
    careful(); // warning: result of 'careful'
    old(); // warning: deprecated: use careful
}

int falls(int n) { if (n) return 1; } // warning: control reaches the end
int breaks(int n) { for (;;) if (n) break; } // warning: control reaches the end
int both(int n) { if (n) return 1; else return 2; }
int loops(int n) { while (1) if (n) return 1; }
int stops(int n) { if (n) return 1; stop(); }
int once(void) { do { return 1; } while (0); }
int cases(int n) { switch (n) { case 1: return 1; default: return 2; } }
int asserts(int n) { if (n) return 1; !"no such case" ? (void)0 : stop(); }
int either(int n) { n ? stop() : stop(); }
int one_arm(int n) { n ? stop() : (void)0; } // warning: control reaches the end
int tested(void) { int status; if ((status = careful()) < 0) return 1; return 0; }
int cast(int n) { if ((int)(n = careful())) return 1; return n; }
int counted(unsigned n) { return n < __builtin_popcount(n); }
int abs(int);
int distant(int a, unsigned limit) { return abs(a) > limit; }
int disabled(void) { int unset; if (0) return unset; return 0; }
int *dangling(void) { int n; return &n; } // warning: address of a local

void conditions(int i, unsigned u, unsigned char c, enum colour colour, char *text)
{
    if (i = 1) {} // warning: assignment is used as a condition
    if ((i = 1)) {}
    if (i < u) {} // warning: different signedness
    if (c < u || u > 1 || (i & 7) < u || i == 3u) {}
    switch (colour) { case RED: break; } // warning: 'GREEN' is not handled
    text = &c; // warning: differs in signedness
    (void)text;
}

void formats(int i, long l, double d, float f, char *text)
{
    printf("%d %5lu %-*.*f %s %p %% %zu %hhd", i, l, i, i, f, text, text, sizeof i, i);
    printf("%d", l); // warning@18: '%d' expects 'int', but argument 2 has the type 'long'
    printf("%s %s", text); // warning: has no argument
    printf("%y", i); // warning: unknown conversion '%y'
    report(1, "", i); // warning: too many arguments
    scanf("%d %*d %lf %10[^]a] %f", &i, &d, text, &f);
    scanf("%f", &d); // warning: expects 'float *'
}
