// Static data may hold the addresses of objects, functions, strings and compound literals.
#include "../check.h"

struct Node { struct Node *self; int values[3]; const char *text; int (*function)(void); };

static int seven(void) { return 7; }
static struct Node node = {&node, {1, 2, 3}, "hello" + 1, seven};
static int *last = &node.values[2], *literal = (int[]){4, 5} + 1;
static unsigned long as_integer = (unsigned long)&node;
static char huge[1 << 22] = {[5] = 1, [(1 << 22) - 1] = 2};
static struct { int count; short rest[]; } flexible = {2, {8, 9}};

int main(void)
{
    static int **indirect = &last;
    CHECK(node.self == &node && *node.text == 'e' && node.function() == 7);
    CHECK(**indirect == 3 && *literal == 5 && as_integer == (unsigned long)&node);
    CHECK(huge[5] == 1 && huge[OPAQUE(int, 6)] == 0 && huge[sizeof huge - 1] == 2);
    CHECK_EQ(flexible.rest[1], 9);
    CHECK_EQ(L"wide"[3] + u"ab"[1] + __func__[0], 'e' + 'b' + 'm');
    return 0;
}
