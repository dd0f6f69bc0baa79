// Reaches the functions of indirect.c in every way.
int global(void), call_local(void);
extern int (*pointer)(void);

static int (*volatile stored)(void) = global;

int main(void)
{
    return global() != 42 || stored() != 42 || stored != global || pointer() != 42 || call_local() != 42;
}
