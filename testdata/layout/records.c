// Members, bit-fields and packing are laid out as the ABI and gcc say.
#define LAYOUT(type, size, align) _Static_assert(sizeof(type) == (size) && _Alignof(type) == (align), #type)
#define AT(type, member, offset) _Static_assert(__builtin_offsetof(type, member) == (offset), #member)
#define PACKED __attribute__((packed))
#define ALIGNED(n) __attribute__((aligned(n)))

#ifdef __i386__
enum { ALIGN8 = 4 };
#else
enum { ALIGN8 = 8 };
#endif

struct plain { char a; double b; short c[3]; };
AT(struct plain, c[2], ALIGN8 + 12);
LAYOUT(struct plain, ALIGN8 + 16, ALIGN8);
_Static_assert(__alignof__(double) == 8, "variables are aligned more than members");
LAYOUT(struct {}, 0, 1);
LAYOUT(struct { char a; int rest[]; }, 4, 4);
LAYOUT(union { char a[5]; short b; }, 6, 2);
LAYOUT(struct { char a; _Atomic long long b; }, 16, 8);
LAYOUT(_Atomic struct { char a[4]; }, 4, 4);

struct shared { char a; int b : 20; char end; };
AT(struct shared, end, 4);
struct straddling { char a; int b : 25; char end; };
AT(struct straddling, end, 8);
struct zero_width { char a; int : 0; char end; };
AT(struct zero_width, end, 4);
#ifdef __aarch64__
LAYOUT(struct { char a; int : 3; }, 4, 4);
#else
LAYOUT(struct { char a; int : 3; }, 2, 1);
#endif

LAYOUT(struct PACKED { char a; int b; long long c : 33; }, 10, 1);
LAYOUT(struct { char a; int b PACKED; short c; }, 8, 2);
LAYOUT(struct PACKED { char a; int b ALIGNED(2); }, 6, 2);
LAYOUT(struct { char a; } ALIGNED(32), 32, 32);
LAYOUT(struct { char a; _Alignas(8) char b; }, 16, 8);

struct wide_vector { char a; int v __attribute__((vector_size(32))); };
#ifdef __aarch64__
AT(struct wide_vector, v, 16);
#else
AT(struct wide_vector, v, 32);
#endif

typedef int loose ALIGNED(1);
LAYOUT(struct { char a; loose b; }, 5, 1);
LAYOUT(struct { loose whole : 32; char end; }, 8, 4);

#pragma pack(push, outer, 2)
LAYOUT(struct { char a; int b ALIGNED(16); }, 6, 2);
LAYOUT(struct { char a; int b : 25; }, 6, 2);
#pragma pack(push, 1)
LAYOUT(struct { char a; int b; }, 5, 1);
#pragma pack(pop, outer)
LAYOUT(struct { char a; int b; }, 8, 4);

enum PACKED small { SMALL = 200 };
enum PACKED negative { NEGATIVE = -1, LARGER = 200 };
enum wide { WIDE = 1LL << 32 };
LAYOUT(enum small, 1, 1);
LAYOUT(enum negative, 2, 2);
LAYOUT(enum wide, 8, ALIGN8);

int main(void) { return 0; }
