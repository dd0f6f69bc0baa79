/* A C library in a sysroot asks for single names with the __need_ macros. */
#if defined __need_size_t || defined __need_wchar_t || defined __need_ptrdiff_t || defined __need_wint_t || \
	defined __need_NULL
#ifdef __need_size_t
typedef __SIZE_TYPE__ size_t;
#endif
#ifdef __need_wchar_t
typedef __WCHAR_TYPE__ wchar_t;
#endif
#ifdef __need_ptrdiff_t
typedef __PTRDIFF_TYPE__ ptrdiff_t;
#endif
#ifdef __need_wint_t
typedef __WINT_TYPE__ wint_t;
#endif
#if defined __need_NULL && !defined NULL
#define NULL ((void *)0)
#endif
#undef __need_size_t
#undef __need_wchar_t
#undef __need_ptrdiff_t
#undef __need_wint_t
#undef __need_NULL

#elif !defined _STDDEF_H
#define _STDDEF_H 1

typedef __SIZE_TYPE__ size_t;
typedef __WCHAR_TYPE__ wchar_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;

#undef NULL
#define NULL ((void *)0)
#define offsetof(type, member) __builtin_offsetof(type, member)

#if __STDC_VERSION__ >= 201112L
typedef struct {
#ifdef __i386__
	char __bytes[48] __attribute__((__aligned__(16)));
#else
	long long __integer;
	long double __floating;
#endif
} max_align_t;
#endif

#if __STDC_VERSION__ >= 202311L
typedef __typeof__(nullptr) nullptr_t;
#define unreachable() __builtin_unreachable()
#endif

#endif
