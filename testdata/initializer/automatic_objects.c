// An automatic object is initialized each time it is reached, with zeros where nothing is named.
#include "../check.h"

struct Record { char name[6]; int bits : 4, more : 9; struct { long a, b; } inner; double d; };

static NOINLINE void round_of(int n)
{
    int sparse[300] = {[7] = n, [100 ... 102] = n++, [299] = 1};
    int table[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};
    char text[40] = "abc", exact[3] = "xyz";
    struct Record r = {"hi", .more = n, .inner.b = 2};
    struct Record copies[2] = {r, [1].d = 0.5};
    int *literal = (int[3]){n};

    CHECK(sparse[0] == 0 && sparse[100] == n - 1 && sparse[102] == n - 1 && sparse[103] == 0 && sparse[299] == 1);
    CHECK(table[0] == 1 && table[19] == 20);
    CHECK(text[2] == 'c' && text[3] == 0 && text[39] == 0 && exact[2] == 'z');
    CHECK(r.name[1] == 'i' && r.name[5] == 0 && r.bits == 0 && r.more == n && r.inner.a == 0 && r.d == 0);
    CHECK(copies[0].inner.b == 2 && copies[1].more == 0 && copies[1].d == 0.5);
    CHECK(literal[0] == n && literal[2] == 0);
    sparse[0] = table[0] = text[39] = r.bits = literal[2] = -1;
}

int main(void)
{
    round_of(OPAQUE(int, 4));
    round_of(OPAQUE(int, 5));
    return 0;
}
