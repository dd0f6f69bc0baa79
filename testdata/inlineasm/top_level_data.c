// Assembly at file scope defines data and macros, and statements add to sections.
#include "../check.h"

__asm__(".macro entry n\n.long \\n * 2\n.endm\n"
        ".data\n.balign 4\ntable: .irp n, 1, 2, 3\nentry \\n\n.endr\n.long 1f - table\n1:\n.text");

extern const int table[4] __attribute__((visibility("hidden")));
extern const int __start_notes[], __stop_notes[];

int main(void)
{
    __asm__(".pushsection notes, \"aw\"\n.balign 4\nentry %c0\n.Lnote%=: .long %n0\n.popsection" : : "i"(21));
    CHECK(table[0] == 2 && table[2] == 6 && table[3] == 16);
    CHECK(__stop_notes - __start_notes == 2 && __start_notes[0] == 42 && __start_notes[1] == -21);
    return 0;
}
