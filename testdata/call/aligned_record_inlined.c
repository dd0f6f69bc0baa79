// A record that is passed by value keeps the alignment of its type when the call is inlined.
#include "../check.h"

struct __attribute__((aligned(4))) Name { char text[100]; } name = {"ccc"};

NOINLINE unsigned long address(const void *p) { return OPAQUE(unsigned long, (unsigned long)p); }

static inline __attribute__((always_inline)) int misalignment(struct Name copy) { return address(&copy) % 4; }

NOINLINE int beside_odd_arrays(void)
{
    char before[17];
    address(before);
    int result = misalignment(name);
    char after[19];
    address(after);
    return result + misalignment(name);
}

int main(void)
{
    CHECK_EQ(beside_odd_arrays(), 0);
    return 0;
}
