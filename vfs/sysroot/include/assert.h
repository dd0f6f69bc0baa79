/* No guard: each inclusion defines assert anew, according to NDEBUG. */
#include <features.h>

#undef assert
#undef assert_perror

#ifdef NDEBUG
#define assert(...) ((void)0)
#ifdef __USE_GNU
#define assert_perror(code) ((void)0)
#endif
#else
void __assert_fail(const char *, const char *, unsigned, const char *) __attr_noreturn;
#define assert(...) ((__VA_ARGS__) ? (void)0 : __assert_fail(#__VA_ARGS__, __FILE__, __LINE__, __extension__ __func__))
#ifdef __USE_GNU
void __assert_perror_fail(int, const char *, unsigned, const char *) __attr_noreturn;
#define assert_perror(code) ((code) ? __assert_perror_fail(code, __FILE__, __LINE__, __extension__ __func__) : (void)0)
#endif
#endif

#if defined __USE_ISOC11 && __STDC_VERSION__ < 202311L
#undef static_assert
#define static_assert _Static_assert
#endif
