// Expressions have the types, and constant ones the values, that the standard gives them.
#define IS(expression, type) _Static_assert(_Generic((expression), type: 1, default: 0), #expression)
#define HOLDS(condition) _Static_assert(condition, #condition)

struct { unsigned narrow : 3, full : 32; const int fixed[2]; } s;
enum { NEGATIVE = -1 } e;
int *p, array[3], (*rows)[], function(void);
const void *v;

IS('a', int);
IS(2147483647, int);
IS(0x80000000, unsigned);
IS(1ull, unsigned long long);
IS(1.0f + 1, float);
IS(1.0f + 1.0i, _Complex double);
IS(u'a', unsigned short);
IS((char)1 + (char)1, int);
IS((short)1 << 1LL, int);
IS(1u + 1LL, long long);
IS(1ul + 1, unsigned long);
IS(+s.narrow, int);
IS(+s.full, unsigned);
IS(+(unsigned)s.narrow, unsigned);
IS(s.fixed, const int *);
IS(&array, int (*)[3]);
IS(function, int (*)(void));
IS(e, int);
IS(1 ? p : 0, int *);
IS(1 ? p : (void *)0, int *);
IS(1 ? p : (void *)((long)p * 0), void *);
IS(1 ? p : v, const void *);
HOLDS(sizeof *(1 ? rows : &array) == sizeof array);
HOLDS(sizeof(0, array) == sizeof p);

HOLDS(-7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4);
HOLDS(-1 > 0u && (unsigned char)-1 == 255 && (signed char)200 == -56);
HOLDS((_Bool)0.5 && (int)-2.9 == -2 && (_Bool)256);
HOLDS((1 || 1 / 0) && (0 ?: 5) == 5);
HOLDS(__builtin_popcount(0xf0) == 4 && __builtin_clz(1) == 31 && __builtin_bswap16(0x1234) == 0x3412);
HOLDS(__builtin_add_overflow_p(0x7fffffff, 1, 0) && !__builtin_mul_overflow_p(-2, 64, (signed char)0));
HOLDS(__builtin_choose_expr(__builtin_constant_p(e), 0, 1));
HOLDS(__builtin_types_compatible_p(const int[], int[4]) && !__builtin_types_compatible_p(char, signed char));
#ifdef __SIZEOF_INT128__
HOLDS(((__int128)1 << 100) / ((__int128)1 << 98) == 4 && (unsigned __int128)-1 >> 127 == 1);
#endif

int main(void) { return 0; }
