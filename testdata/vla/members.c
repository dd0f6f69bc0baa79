// GNU C allows members of variable size in a record that is declared in a function.
#include "../check.h"

static NOINLINE void layout(int n)
{
    struct mixed { char tag; short text[n]; unsigned low : 3, high : 9; int count; char tail[n]; char last; };
    union either { char bytes[n]; int word; };
    n += 100; // the sizes are fixed where the types are defined
    int length = n - 100, count_at = (2 + 2 * length + 2 + 3) / 4 * 4;
    CHECK_EQ(__builtin_offsetof(struct mixed, count), count_at);
    CHECK_EQ(__builtin_offsetof(struct mixed, last), count_at + 4 + length);
    CHECK_EQ(sizeof(struct mixed), (count_at + 4 + length + 1 + 3) / 4 * 4);
    CHECK_EQ(sizeof(union either), length <= 4 ? 4 : (length + 3) / 4 * 4);

    struct mixed list[2], copy, *p = list;
    for (int k = 0; k < 2; k++, p++) {
        p->tag = k, p->low = 5, p->high = 300 + k, p->count = -k, p->last = 'z';
        for (int i = 0; i < length; i++)
            p->text[i] = 1000 * k + i, p->tail[i] = i;
    }
    CHECK_EQ(p - list, 2);
    copy = list[0] = list[1];
    CHECK(copy.tag == 1 && copy.low == 5 && copy.high == 301 && copy.count == -1 && copy.last == 'z');
    CHECK(copy.text[length - 1] == 999 + length && list[0].tail[length - 1] == length - 1);
}

int main(void)
{
    for (int n = 1; n < 10; n++)
        layout(n);
    return 0;
}
