#include "../twin.h"

/* Each record has a float member x, and follows one integer so that a pair of registers needs padding. */
#define CORNER(name, ...)                                      \
    typedef __VA_ARGS__ name;                                  \
    TWIN(name, echo_##name, (int before, name value, int after, float last)) \
    {                                                          \
        CHECK(before == 1 && value.x == 2.5f && after == 3 && last == 4); \
        return value;                                          \
    }

CORNER(zero_width_in_union, union { float x; int : 0; })
CORNER(zero_length_array, struct { float x; int none[0]; })
CORNER(zero_length_between, struct { float x, none[0], y; })
CORNER(empty_union, struct { float x; union {} none; float y; })
CORNER(array_of_empty, struct { float x; struct {} none[2]; int n; })
CORNER(misaligned_whole_bits, struct { float x; char c; struct { short : 16; } inner; })
CORNER(overaligned, struct __attribute__((aligned(32))) { float x; })
#ifdef __SIZEOF_INT128__
CORNER(packed_wide_bits, struct __attribute__((packed)) { __int128 bits : 70; float x; })
#endif

TWIN(void, take_overaligned, (int count, ...))
{
    __builtin_va_list list;
    __builtin_va_start(list, count);
    while (count-- > 0)
        CHECK(__builtin_va_arg(list, overaligned).x == 2.5f && __builtin_va_arg(list, long double) == 6);
    __builtin_va_end(list);
}

typedef union __attribute__((aligned(16))) {} aligned_nothing;

TWIN(int, after_nothing, (long a, long b, long c, long d, long e, long f, long g, long h, long i, aligned_nothing none, int last))
{
    return i + last;
}

#ifdef __i386__
typedef struct { _Complex float z; } wrapped_complex;
__attribute__((stdcall, regparm(2))) int OTHER(pops)(wrapped_complex, int, int, int);
__attribute__((stdcall, regparm(2))) int OWN(pops)(wrapped_complex w, int a, int b, int c) { return w.z == 1 ? a + b * c : 0; }
#endif

#define ECHO(name) CHECK(OTHER(echo_##name)(1, (name){.x = 2.5f}, 3, 4).x == 2.5f)

TWIN(void, call_all, (void))
{
    ECHO(zero_width_in_union);
    ECHO(zero_length_array);
    ECHO(zero_length_between);
    ECHO(empty_union);
    ECHO(array_of_empty);
    ECHO(misaligned_whole_bits);
    ECHO(overaligned);
#ifdef __SIZEOF_INT128__
    ECHO(packed_wide_bits);
#endif
    OTHER(take_overaligned)(2, (overaligned){2.5f}, 6.0L, (overaligned){2.5f}, 6.0L);
    CHECK_EQ(OTHER(after_nothing)(1, 2, 3, 4, 5, 6, 7, 8, 9, (aligned_nothing){}, 10), 19);
#ifdef __i386__
    CHECK_EQ(OTHER(pops)((wrapped_complex){1}, 2, 3, 4), 14);
#endif
}
