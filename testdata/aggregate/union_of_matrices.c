// Arrays of several dimensions in a union may be written as one member and read as another.
#include "../check.h"

union matrix {
    float real[2][2];
    unsigned bits[2][2];
    unsigned short halves[2][2][2];
};

NOINLINE static unsigned reread(union matrix *m, int i, int j)
{
    m->bits[i][i] = 1;
    m->real[j][j] = 2.0f;
    return m->bits[i][i];
}

NOINLINE static unsigned upper_half(union matrix *m, int i, int j)
{
    m->halves[i][i][1] = 1;
    m->real[j][j] = 2.0f;
    return m->halves[i][i][1];
}

int main(void)
{
    union matrix m;
    CHECK_EQ(reread(&m, OPAQUE(int, 1), OPAQUE(int, 1)), 0x40000000);
    CHECK_EQ(upper_half(&m, OPAQUE(int, 1), OPAQUE(int, 1)), 0x4000);
    return 0;
}
