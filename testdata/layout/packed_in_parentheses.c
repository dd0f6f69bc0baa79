// Within a declarator's parentheses, packed does not concern the member.
// flags: -w
#include "../check.h"

struct scalar { char c; int (__attribute__((packed)) k); };
struct array { char c; int (__attribute__((packed)) k)[2]; };

int main(void)
{
    CHECK_EQ(sizeof(struct scalar), 8);
    CHECK_EQ(sizeof(struct array), 12);
    return 0;
}
