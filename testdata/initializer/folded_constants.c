// Static initializers accept what gcc folds beyond the standard's constant expressions.
#include "../check.h"

struct pair { int a; long b; };
int array[8];
static const int base = 40;
static const struct pair origin = {1, 2};
static int *const third = &array[3];

static int sum = base + 2;
static long member = origin.b;
static struct pair copy = origin;
static int *fourth = third + 1;
static char letter = "abc"[1];
static long distance = &array[6] - &array[1];
static unsigned long offset = (unsigned long)&((struct pair *)0)->b;
static unsigned long address = (unsigned long)array + 4;
static int present = array != 0 && &base ? 1 : 2;
static double infinite = 1.0 / 0.0;
static _Complex double product = (1 + 2.0i) * (3 + 4.0i);
static int length = __builtin_strlen("four");
static int *literal = (int[]){5, 6} + 1;
static union { int i; float f; } cast = (__typeof__(cast))2.0f;

int main(void)
{
    CHECK(sum == 42 && member == 2 && copy.a == 1 && copy.b == 2);
    CHECK(fourth == array + 4 && letter == 'b' && distance == 5);
    CHECK(offset == sizeof(long) && address == (unsigned long)&array[1] && present == 1);
    CHECK(infinite > 1e308 && __real__ product == -5 && __imag__ product == 10);
    CHECK(length == 4 && *literal == 6 && cast.f == 2);
    return 0;
}
