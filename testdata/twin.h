/* For a header that both compilers build: the program includes it as it is, and its companion after
   defining BY_GCC. OWN names a function of this side, OTHER its twin from the other compiler. */
#ifdef BY_GCC
#define OWN(name) gcc_##name
#define OTHER(name) ccc_##name
#else
#define OWN(name) ccc_##name
#define OTHER(name) gcc_##name
#endif

#include "check.h"

/* Declares both twins, and opens the definition of this side's. */
#define TWIN(result, name, parameters) \
    result OTHER(name) parameters;     \
    NOINLINE result OWN(name) parameters

typedef signed char i8;
typedef unsigned char u8;
typedef short i16;
typedef unsigned short u16;
typedef int i32;
typedef unsigned u32;
typedef long long i64;
typedef unsigned long long u64;

/* Bit patterns at the edges of every width, and a few with no pattern. */
static const u64 edges[] = {
    0, 1, 2, 7, 31, 32, 33, 63, 0x7f, 0x80, 0xff, 0x7fff, 0x8000, 0xffff, 0x1000001, 0x7fffffff, 0x80000000,
    0xffffffff, 0x100000000, 0x180000001, 0x20000000000001, 0x123456789abcdef1, 0x7fffffffffffffff,
    0x8000000000000000, 0x8000008000000001, 0xfedcba9876543210, 0xffffffff00000000, 0xffffffff7fffffff, -100ull, -2ull, -1ull,
};
