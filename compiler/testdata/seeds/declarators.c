extern int (*const handlers[])(int, ...), old();
static inline _Noreturn void stop(void) { for (;;); }
int old(a, b) char a; double *b; { return a + *b; }
_Alignas(16) const unsigned short text[] = u"a\x41" "\n";
int matrix(int n, int m[static n][n]) { typedef int row[n + 1]; row r; r[0] = sizeof r; return m[1][*r] ?: handlers[n](1, 2.f); }
__typeof__(old) other __attribute__((alias("old"), weak));
int kind = _Generic(1L, int: 1, default: __builtin_types_compatible_p(int, char));
