// flags: -std=c89 -Wpedantic
struct empty {}; // warning: without members
struct tail { int n; char zero[0]; char open[]; }; // warning: length zero // warning: flexible array members before C99
enum { LAST, }; // warning: comma after the last enumerator
long long wide; // warning: 'long long' before C99
__extension__ long long quiet;
int list[3] = {[0 ... 1] = 0b1}; // warning: designators // warning: a range // warning: binary constants before C23
_Static_assert(1, ""); // warning: before C11
; // warning: extra ';'

int f(int n, void *p)
{
    int array[n]; // warning: variable-length arrays before C99
    void *target = &&done; // warning: address of a label
    n = ({ 1; }); // warning: statement expressions
    int late = n ?: 2; // warning: after a statement // warning: middle operand
    n = __extension__({ long long inner = 1; inner; });
    p = p + 1; // warning: gives 'void' no size
    p = f; // warning: pointers to a function and to an object
    array[0] = (int){late}; // warning: compound literals
    goto *target; // warning: computed goto
done: // warning: label at the end of a block
}
