// flags: -Wall -Wextra -Wshadow -Wformat-security -Wstrict-prototypes -Wvla
int printf(const char *, ...);
int global; // note: previous declaration
enum level { LOW, HIGH };
/* one /* two */ // warning@8: within a comment
void old(); // warning: not a prototype

int use(int set_only, int unused) // warning@13: set but never used // warning@27: unused parameter
{
    int written, never, excused, addressed; // warning@9: set but never used // note@18: declared here
    written = 1; set_only = 1;
    (void)excused;
    old(&addressed, sizeof never);
    return never + addressed; // warning@12: never given a value
}

int shadows(int x)
{
    int global = x, printf = 0; // warning@9: shadows a global
    for (int x = 0; x < 2; x++) // warning@14: shadows a parameter
        global++;
    return global + printf;
}

int precedence(int a, int b, double d)
{
    return (a & b == 1) // warning@19: the comparison binds more tightly than '&'
        + (a << b + 1) // warning: addition or subtraction binds more tightly than '<<'
        + (a || b && d) // warning: '&&' binds more tightly than '||'
        + (a < b < 3) // warning: mathematical meaning
        + (a & (b == 1)) + (a || (b && d)) + (__builtin_isnan(d) & a);
}

int operands(const char *s, unsigned u, int array[4], enum level level)
{
    char sized[u]; // warning: variable-length array
    if (s == "text") // warning: address of a string literal
        if (u >= 0) // warning: never less than 0
            printf(s); // warning: not a string literal
    if (old) // warning: 'old' is never null
        ; // warning: whole body of the 'if'
    if (u) // warning: belongs to the inner 'if'
        if (*s)
            return array[*s]; // warning: subscript has the type 'char'
        else
            return sizeof array + sizeof sized; // warning: is a parameter
    switch (level) {
    case LOW: case HIGH: case 7: // warning@26: none of the enumerators
        break;
    }
    return 0;
}

#define QUIETLY(code) _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wsign-compare\"") \
    _Pragma("GCC diagnostic ignored \"-Wunused-variable\"") int spare; code; _Pragma("GCC diagnostic pop")

int pragmas_in_a_macro(int i, unsigned u)
{
    QUIETLY(i = i < u)
    return i < u; // warning: different signedness
}
