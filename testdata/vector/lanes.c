// Operators on GNU vectors work lane by lane, and vectors travel through calls.
#include "../check.h"

#if __has_include(<emmintrin.h>) != defined __SSE2__ || __has_include(<arm_neon.h>) != defined __ARM_NEON
#error "a feature macro promises its header, and the other way round"
#endif

typedef int Ints __attribute__((vector_size(16)));
typedef float Floats __attribute__((vector_size(16)));
typedef unsigned char Bytes __attribute__((vector_size(16)));

static NOINLINE Floats halved(Floats v) { return v / 2; }

int main(void)
{
    Ints a = {1, -2, 3, OPAQUE(int, 4)}, b = a * a - 1;
    CHECK(b[0] == 0 && b[1] == 3 && b[3] == 15);
    Ints less = a < b, old = a++;
    CHECK(less[0] == 0 && less[1] == -1 && old[1] == -2 && a[1] == -1);
    a = __builtin_shuffle(a, b, (Ints){7, 0, 9, 5});
    CHECK(a[0] == 15 && a[1] == 2 && a[2] == -1 && a[3] == 3);
    Bytes bytes = (Bytes)a + 2;
    CHECK(bytes[0] == 17 && bytes[8] == 1);
    CHECK(halved(__builtin_convertvector(a, Floats))[2] == -0.5f);
    return 0;
}
