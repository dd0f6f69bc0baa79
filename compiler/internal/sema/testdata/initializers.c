// Constraints on initializers.
struct pair { int a, b; };
struct tail { int n; char bytes[]; };
int variable, function(void);
_Thread_local int each;

int a = variable; // error@9: not constant
int b = function(); // error: not constant
int *c = &each; // error: not constant
short d = (long)&variable; // error: not constant
int e[2] = {1, 2, 3, 4}; // warning@19: excess elements
int f[2] = {[2] = 1}; // error: outside the bounds
int g[] = {[-1] = 1}; // error: outside the bounds
int h[2] = 1; // error: list in braces
int i[2] = {.a = 1}; // error: no struct or union
struct pair j = {[0] = 1}; // error: no array
struct pair k = {.c = 1, .b = 2}; // error: no member named 'c'
struct pair l = 1; // error: incompatible types in initialization
char m[2] = "ab", n[2] = "abc"; // warning@26: too long
int o[] = "ab"; // error: from a string
struct tail p[] = {{1, {2}}}; // error: nested object
struct unknown q = {1}; // error: cannot be initialized
typedef int r = 1; // error: not a variable

void automatic(int size)
{
    int local;
    static int *address = &local; // error: not constant
    struct tail t = {1, {2}}; // error: only a static object
    int varying[size] = {1}; // error: variable size
}
