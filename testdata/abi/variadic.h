#include <stdarg.h>

#include "../twin.h"

struct mixed { double real; int whole; };
struct floats { float x, y, z; };
struct big { i64 words[5]; };

/* Reads the arguments that the letters name. Each holds its position. */
TWIN(void, read_list, (const char *kinds, va_list args))
{
    for (int n = 0; kinds[n]; n++)
        switch (kinds[n]) {
        case 'i': CHECK_EQ(va_arg(args, int), -n); break;
        case 'l': CHECK_EQ(va_arg(args, i64), (i64)n << 35); break;
        case 'd': CHECK(va_arg(args, double) == n); break;
        case 'e': CHECK(va_arg(args, long double) == n); break;
        case 'f': CHECK(va_arg(args, struct floats).z == n); break;
        case 'b': CHECK_EQ(va_arg(args, struct big).words[4], n); break;
        case 'm': {
            struct mixed m = va_arg(args, struct mixed);
            CHECK(m.real == n && m.whole == n);
        }
        }
}

/* Both compilers read the same list, so they must agree on its layout too. */
TWIN(void, read, (float named, const char *kinds, ...))
{
    va_list args, copy;
    va_start(args, kinds);
    va_copy(copy, args);
    OWN(read_list)(kinds, args);
    OTHER(read_list)(kinds, copy);
    va_end(copy);
    va_end(args);
    CHECK(named == 0.5f);
}

#define L(n) ((i64)n << 35)
#define M(n) (struct mixed){n, n}
#define F(n) (struct floats){0, 0, n}
#define B(n) (struct big){{[4] = n}}

TWIN(void, call_all, (void))
{
    OTHER(read)(0.5f, "");
    OTHER(read)(0.5f, "iiiiiiiiiil", 0, (i8)-1, (i16)-2, -3, -4, -5, -6, -7, -8, -9, L(10));
    OTHER(read)(0.5f, "dddddddddd", 0.0, 1.0f, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0f);
    OTHER(read)(0.5f, "eieiieile", 0.0L, -1, 2.0L, -3, -4, 5.0L, -6, L(7), 8.0L);
    OTHER(read)(0.5f, "mfbmfmdmfibm", M(0), F(1), B(2), M(3), F(4), M(5), 6.0, M(7), F(8), -9, B(10), M(11));
    OTHER(read)(0.5f, "iiiiiimd", 0, -1, -2, -3, -4, -5, M(6), 7.0);
}
