// One mistake gives one error, and the next is found too.
struct first { int a; } // error@24: expected ';' before 'int'
int after_struct;

struct second {
    int a b; // error: expected ';' before 'b'
    int c;
} second;

int list[] = {1, 2 3, 4}; // error: expected '}' before '3'
int broken(int a,) { return a; } // error: expected a parameter declaration
} // error: expected a declaration

int statements(int n)
{
    int kept = 1 // error@17: expected ';' before 'n'
    n = kept + second.c;
    n = (n + ; // error: expected an expression before ';'
    if (n > 1 { n++; } else { n--; } // error: expected ')' before '{'
    for (n = 0, n < 3; n++) { n++; } // error: expected ';' before ')'
    for (n = 0 n < 3; n++) n++; // error: expected ';' before 'n'
    while (n) { n = n +* ; n--; } // error: expected an expression
    else n++; // error: 'else' without
    retrun 0; // error: 'retrun' is undeclared
    n = (missing *)0; // error: 'missing' is undeclared
    n = absent + 1 * absent[2].field; // error: 'absent' is undeclared
    if (n) int late; // error: expected a statement
    return n.x; // error: no struct or union
}

void unfinished(void) { if (1) { // error: expected '}' at end of input
