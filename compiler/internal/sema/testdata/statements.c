// Constraints on statements and labels.
struct s { int x; } s;

int jumps(int n)
{
    break; // error: not within a loop or switch
    switch (n) { default: continue; } // error: not within a loop
    case 1:; // error: not within a switch
    goto nowhere; // error@10: 'nowhere' is used but not defined
again:; // note: previous declaration
again:; // error: duplicate label
    goto inside; // error: jump into the scope
    {
        int varying[n]; // note: starts here
    inside:;
    }
    goto within; // error: jump into a statement expression
    n = ({ within: 1; });
    goto *n; // error: needs a pointer
    return; // warning: without a value
}

void selections(int n, double d)
{
    if (s) {} // error: scalar is required
    switch (d) { case 1:; } // error: needs an integer
    switch (n) {
    case 1 ... 5: // note: previous label
    case 3: // error: overlapping case
    case n: // error: not an integer constant
    case 9 ... 8: // warning: empty
    default:
    default:; // error: multiple default
        int varying[n];
    case 7:; // error: jump into the scope
    }
    __asm__("" : "r"(n)); // error: lacks '='
    __asm__("" : "=r"(n + 1)); // error: must be an lvalue
    __asm__("%[absent]" : : [present] "r"(n)); // error: no asm operand is named 'absent'
    return 1; // warning: with a value
}
