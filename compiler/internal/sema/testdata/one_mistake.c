// Each mistake gives one error, and no warning that follows from it.
// flags: -Wall
int pair(int, char *); // note@5: 'pair' is declared here

int misspelt(void)
{
    int counter = 0;
    return countr; // error@12: undeclared // note: did you mean 'counter'
}

int keyword(void)
{
    strcut point p; // error@5: unknown type name // note: did you mean 'struct'
    retrun 0; // error@5: undeclared // note: did you mean 'return'
}

int characters(void)
{
    int @ = 3; // error@9: stray
    char *s = “two, words”; // error@15: curly quote
    return pair(1); // error@12: too few arguments
}

int brackets(void)
{
    return pair(1, // note@16: to match this '('
                0; // error@18: expected ')'
}

void unclosed(int x)
{
    if (x) {
        x++;
}

int next(void) { return 0; } // error@5: nested functions // note@1: is missing before it
