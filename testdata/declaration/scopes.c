// A name means what its innermost declaration says, from the end of its declarator on.
#include "../check.h"

typedef char T;
enum { VALUE = 1 };
struct tag { char a; };
int outer = 5;

static int parameter(int T) { return T * 2; }
static int abstract(int(T));
static int abstract(int (*f)(T)) { return f(3); }
static int widen(T c) { return c; }
static int (*chooser(int T))(char) { return T ? widen : 0; }

int main(void)
{
    CHECK(parameter(2) == 4 && abstract(chooser(1)) == 3);
    {
        long long T = sizeof(T);
        CHECK_EQ(T, 8);
    }
    {
        enum { VALUE = VALUE + 1 };
        struct { unsigned T : 3; const T : 2; } bits = {VALUE};
        CHECK_EQ(bits.T, 2);
    }
    {
        struct tag;
        struct tag *inner;
        struct tag { char a[3]; };
        CHECK_EQ(sizeof *inner, 3);
    }
    {
        int outer = 6;
        {
            extern int outer;
            CHECK_EQ(outer, 5);
        }
        CHECK_EQ(outer, 6);
    }
    for (int T = 0; T < 1; T++)
        if (sizeof(enum { VALUE = 7 }))
            CHECK_EQ(VALUE, 7);
    T after = VALUE;
    CHECK(sizeof after == 1 && after == 1);
    goto T;
T:
    return ({ __label__ T; goto T; T: 0; });
}
