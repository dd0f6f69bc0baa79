// Escapes, prefixes and concatenation give the code units that the standard says.
#include "../check.h"

int main(void)
{
    static const unsigned short utf16[] = u"a\U0001F600";
    const unsigned utf32[] = "é" U"\x10000";

    CHECK(sizeof "a\0b" == 4 && "\1011"[1] == '1' && "\x4" "1"[0] == 4);
    CHECK(sizeof u8"é" == 3 && (unsigned char)"\u00e9"[1] == 0xa9);
    CHECK(COUNT(utf16) == 4 && utf16[1] == 0xd83d && utf16[2] == 0xde00);
    CHECK(COUNT(utf32) == 3 && utf32[0] == 0xe9 && utf32[1] == 0x10000);
    CHECK('\377' == (char)255 && 'ab' == 0x6162 && '\377\1' == 0xff01 && L'é' == 0xe9);
    CHECK(0x1.8p1 == 3 && 010 == 8 && 09.5 == 9.5 && 1e2f == 100 && 0xe + 1 == 15);
    CHECK(sizeof __func__ == 5 && __func__[0] == 'm');
    return 0;
}
