// Within a declarator's parentheses, or in [[ ]] after a type, packed does not concern the member.
// flags: -w
#include "../check.h"

struct scalar { char c; int (__attribute__((packed)) k); };
struct array { char c; int (__attribute__((packed)) k)[2]; };
struct after_specifier { char c; int [[gnu::packed]] k; };
struct after_array { char c; int k[2] [[gnu::packed]]; };
struct after_name { char c; int k [[gnu::packed]] [2]; };

int main(void)
{
    CHECK_EQ(sizeof(struct scalar), 8);
    CHECK_EQ(sizeof(struct array), 12);
    CHECK_EQ(sizeof(struct after_specifier), 8);
    CHECK_EQ(sizeof(struct after_array), 12);
    CHECK_EQ(sizeof(struct after_name), 9);
    return 0;
}
