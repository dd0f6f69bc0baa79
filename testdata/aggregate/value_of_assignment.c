// The value of an assignment is what was stored, though its source changes before it is used.
#include "../check.h"

static struct row { int cells[8]; } target, source;

NOINLINE static int change_source(void) { return ++source.cells[0]; }
NOINLINE static int first_cell(struct row r, int ignored) { return r.cells[0]; }

int main(void)
{
    int passed = first_cell(target = source, change_source());
    CHECK_EQ(passed, target.cells[0]);
    return 0;
}
