// __builtin_object_size counts the bytes left in a variable or member, or gives a safe bound.
#include "../check.h"

static struct { char head[10]; int middle; char tail[6]; } s;
struct message { int length; char text[1]; };

int main(void)
{
    char buffer[20], *unknown = OPAQUE(char *, buffer);
    CHECK_EQ(__builtin_object_size(buffer, 0), 20);
    CHECK_EQ(__builtin_object_size(&buffer[15], 2), 5);
    CHECK_EQ(__builtin_object_size(&s.head[1], 0), sizeof s - 1);
    CHECK_EQ(__builtin_object_size(&s.head[1], 1), 9);
    CHECK_EQ(__builtin_object_size(&s.middle, 3), sizeof(int));
    CHECK_EQ(__builtin_object_size(((struct message *)&s)->text, 1), sizeof s - sizeof(int));
    CHECK(__builtin_object_size(unknown, 0) + 1 == 0 && __builtin_object_size(unknown, 2) == 0);
    return 0;
}
