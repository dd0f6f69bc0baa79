#include <setjmp.h>
int printf(const char *, ...);
typedef signed char s8;
typedef unsigned char u8;
typedef short s16;
typedef unsigned short u16;
typedef int s32;
typedef unsigned u32;
typedef long long s64;
typedef unsigned long long u64;

static u64 hash = 1, state = 1;
static volatile int zero;
static inline void mix(u64 x) { hash = (hash ^ x ^ hash >> 29) * 0x9e3779b97f4a7c15; }
static void mix_float(double x) {
  union { double d; u64 u; } bits = {x};
  mix(x == x ? bits.u : 1);
}
static s64 noise(void) {
  state = state * 6364136223846793005 + 1442695040888963407;
  return (s64)state >> (state >> 40 & 63);
}
// The conversion of a float to an integer is defined only within the integer's range.
static inline double within(double x, double low, double high) { return x > low && x < high ? x : 1; }
static inline u64 high_product(u64 a, u32 b) {
#ifdef __SIZEOF_INT128__
  return (unsigned __int128)a * b >> 64;
#else
  return ((a >> 32) * b + ((a & 0xffffffff) * b >> 32)) >> 32;
#endif
}
// Each letter of kinds is 'i' for an int, 'l' for a long long or 'd' for a double.
static void mix_list(const char *kinds, ...) {
  __builtin_va_list list;
  __builtin_va_start(list, kinds);
  for (; *kinds; kinds++)
    if (*kinds == 'd') mix_float(__builtin_va_arg(list, double));
    else mix(*kinds == 'i' ? __builtin_va_arg(list, s32) : __builtin_va_arg(list, s64));
  __builtin_va_end(list);
}

