// Constraints on operators, calls and conversions.
struct point { int x, y; unsigned flag : 1; } p, *pp;
struct frozen { const int value; } frozen;
struct opaque *opaque;
struct point make(void);
void take(int *, double);
void nothing(void);

void operators(int i, double d, int *ip, const int *cp, char *text)
{
    register int fast;
    int array[2];

    i = d % 2; // error@11: invalid operands to '%': 'double' and 'int'
    i = ip + ip; // error: invalid operands
    i = ip - text; // error: invalid operands
    i = ~d; // error: unary '~'
    i = *i; // error: unary '*'
    i = !p; // error: scalar is required
    i = i[i]; // error: cannot be subscripted
    i = ip[d]; // error: non-integer type
    opaque++; // error: pointer to the incomplete type
    i = p->x; // error: is no pointer
    i = pp.x; // error: did you mean '->'
    i = p.flog; // error@11: no member named 'flog' // note: did you mean 'flag'
    ip = &p.flag; // error: bit-field 'flag'
    ip = &fast; // error: register variable
    ip = &make().x; // error: must be an lvalue
    i = sizeof p.flag; // error: applied to a bit-field
    i = sizeof *opaque; // error: incomplete type
    i + 1 = 2; // error: must be an lvalue
    (int)i = 2; // error: must be an lvalue
    *cp = 1; // error: read-only
    frozen = frozen; // error: read-only
    array = ip; // error: array type
    i = i ? p : i; // error: incompatible types
    i = (int)p; // error: cannot cast
    d = (double)ip; // error: cannot cast
    i = _Generic(d, int: 1); // error: no association
    i = _Generic(i, int: 1, signed: 2); // error: two associations
}

void conversions(int i, int *ip, const int *cp, long *lp)
{
    char small = 300; // warning: changes the value from 300 to 44
    i = p; // error: cannot convert 'struct point' to 'int'
    i = nothing(); // error: no value
    ip = i; // warning: without a cast
    ip = lp; // warning: incompatible pointer type
    ip = cp; // warning: discards qualifiers
    ip = 1 - 1;
    i = ip == lp; // warning: distinct pointer types
    i = ip < 5; // warning: pointer and an integer
    i = (int)ip; // warning: different size
    i = i / 0; // warning: division by zero
    i = i << 32; // warning: shift count
    i = 0x7fffffff + 1; // warning: integer overflow
    i = 0 ? 1 << 40 : 0 && 1 / 0;
    take(ip); // error: too few arguments to 'take': expected 2, have 1
    take(ip, 1, 2); // error: too many arguments
    take(ip, ip); // error@14: argument 2 of 'take'
    i(); // error: cannot be called
}

void names(int counter)
{
    countr++; // error: 'countr' is undeclared // note: did you mean 'counter'
    countr--;
    puts("x"); // warning: implicit declaration // note: <stdio.h>
    size_t n; // error: unknown type name 'size_t' // note: <stddef.h>
    size_t m = n;
    point q; // error: unknown type name // note: did you mean 'struct point'
    counter = 09; // error: not a valid number
    counter = 1.0e+; // error: not a valid number
    counter = 1lul; // error: not a valid number
    counter = 'ab'; // warning: more than one character
    __builtin_apply_args(); // error: not supported
    __builtin_intrinsic("paddz"); // error: no intrinsic named 'paddz'
    __builtin_isnan(counter); // error: invalid types
    void nested(void) {} // error: nested functions are not supported
}
