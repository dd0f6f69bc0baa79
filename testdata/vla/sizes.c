// The size of a variable-length array is fixed when its declarator is reached.
#include "../check.h"

static NOINLINE int corner(int rows, int columns, int grid[rows][columns])
{
    columns = 1;
    CHECK_EQ(sizeof *grid, 4 * sizeof(int));
    return grid[rows - 1][3];
}

int main(void)
{
    int n = OPAQUE(int, 3);
    typedef int Row[n + 1];
    Row grid[n++];
    n = 100;
    CHECK_EQ(sizeof(Row), 4 * sizeof(int));
    CHECK_EQ(sizeof grid, 12 * sizeof(int));
    for (int i = 0; i < 12; i++)
        grid[i / 4][i % 4] = i;
    CHECK_EQ(corner(3, 4, grid), 11);

    Row *row = grid;
    row++;
    CHECK_EQ(**row, 4);
    row += 1;
    CHECK_EQ(row - grid, 2);
    CHECK_EQ(sizeof(char[n++]), 100);
    CHECK_EQ(n, 101);
    n = 2;
    CHECK_EQ(((int (*)[n])grid)[3][1], 7);
    return 0;
}
