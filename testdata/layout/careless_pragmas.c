// A pragma is obeyed despite a semicolon after it, a suffix on its number or a label that was never pushed.
#include "../check.h"

#pragma pack(push, 1);
struct one { char c; int i; };
#pragma pack(pop);
struct natural { char c; int i; };

#pragma pack(push, 2u)
struct two { char c; int i; };
#pragma pack(push, 1)
#pragma pack(pop, never_pushed)
struct two_again { char c; int i; };
#pragma pack(pop, 1) // malformed, and ignored
struct still_two { char c; int i; };
#pragma pack(pop)

#define VALUE 1
#pragma push_macro("VALUE");
#undef VALUE
#define VALUE 2
#pragma pop_macro("VALUE");

#pragma GCC visibility push(hidden);
#pragma GCC visibility pop;
int puts(const char *); // would not link if it were hidden

#pragma weak absent;
int absent(void);

int main(void)
{
    CHECK_EQ(sizeof(struct one), 5);
    CHECK_EQ(sizeof(struct natural), 8);
    CHECK_EQ(sizeof(struct two), 6);
    CHECK_EQ(sizeof(struct two_again), 6);
    CHECK_EQ(sizeof(struct still_two), 6);
    CHECK_EQ(VALUE, 1);
    CHECK(OPAQUE(void *, (void *)puts));
    CHECK(!absent);
    return 0;
}
