// Constraints on specifiers, declarators and linkage.
long char a1; // error: invalid combination
int float a2; // error@5: two or more data types
long long long a3; // error: duplicate 'long'
static extern int a4; // error: multiple storage classes
register int a5; // error: 'register' is not allowed
restrict int a6; // error: 'restrict' cannot qualify
static a7; // warning: defaults to 'int'
int; // warning: does not declare anything
_Alignas(3) int a8; // error: not a power of 2
_Alignas(1) int a9; // error: cannot reduce
_Alignas(8) void a10(void); // error: not allowed for a function
_Static_assert(sizeof(int) == 2, "narrow"); // error: static assertion failed: "narrow"

int b1[-1]; // error@8: negative
int b2[1.5]; // error: non-integer type 'double'
void b3[2]; // error: incomplete
int b4(void)[2]; // error: cannot return
int b5(void, int); // error: 'void' must be the only parameter
int b6(int x, int x); // error: redeclaration of 'x'
int b7[static 2]; // error: only in the outermost array of a parameter
int n, b8[n]; // error: variably modified type at file scope
struct never b9; // error: incomplete type 'struct never'
int b10[]; // warning: one element

typedef unsigned long word;
word c1; // note: previous declaration
int c1; // error: conflicting types for 'c1': 'int', but 'word' {aka 'unsigned long'} before
int c2 = 1, c2 = 2; // error@13: redefinition of 'c2'
int c3(void);
static int c3(void); // error: static declaration of 'c3' follows
static int c4;
int c4; // error: non-static declaration of 'c4' follows
int word; // error: different kind of symbol
typedef unsigned long word2, word2;
int c5();
int c5(char); // error: conflicting types
_Thread_local int c6;
extern int c6; // error: thread-local in one declaration
int c7(x) int x; { return x; }
int c7(long); // error: conflicting types
int c8(x) int y; { return 0; } // error: 'y' is declared but is not a parameter // warning: defaults to 'int'

struct d1 { int x; char x; }; // error: duplicate member 'x'
struct d2 { int x; struct { int x; }; }; // error: duplicate member 'x'
struct d3 { struct d3 self; }; // error: incomplete
struct d4 { int x : 33; }; // error: exceeds its type
struct d5 { int x : 0; }; // error: width zero
struct d6 { float x : 1; }; // error: invalid type 'float'
struct d7 { int n, x[], y; }; // error: must be the last
struct d1 { int y; }; // error: redefinition of 'struct d1'
union d1 *d8; // error: different kind of tag
enum { LAST = 0x7fffffff, BEYOND }; // error: overflow in enumeration
enum { VARIES = n }; // error: not an integer constant
void d9(struct inner *); // warning: inside a parameter list

int e1 __attribute__((sparkly)); // warning: unknown attribute 'sparkly'
int e2 __attribute__((section(1))); // error: invalid arguments
static int e3 __attribute__((weak)); // error: must have external linkage
int e4(void) __attribute__((alias("absent"))); // error: does not define
int e5 __attribute__((vector_size(12))); // error: cannot form a vector

void locals(int size, int twice)
{
    int twice; // error: redeclaration of 'twice'
    static int fixed[size]; // error: not constant
    extern int shared = 1; // error: both 'extern' and an initializer
    int open[]; // error: incomplete type 'int[]'
    _Thread_local int each; // error: not allowed for a local variable
    for (static int i;;) {} // error: only automatic variables
}
