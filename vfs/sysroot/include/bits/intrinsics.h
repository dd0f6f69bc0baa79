/* The types of the x86 intrinsics, and the macros that define most of them.
   __builtin_intrinsic runs the instruction that it names. */
#ifndef _BITS_INTRINSICS_H
#define _BITS_INTRINSICS_H 1

typedef int __m64 __attribute__((__vector_size__(8), __may_alias__));
typedef float __m128 __attribute__((__vector_size__(16), __may_alias__));
typedef double __m128d __attribute__((__vector_size__(16), __may_alias__));
typedef long long __m128i __attribute__((__vector_size__(16), __may_alias__));

/* These may lie at any address, and in an object of any type. */
typedef __m64 __m64_u __attribute__((__aligned__(1)));
typedef __m128 __m128_u __attribute__((__aligned__(1)));
typedef __m128d __m128d_u __attribute__((__aligned__(1)));
typedef __m128i __m128i_u __attribute__((__aligned__(1)));
typedef short __short_u __attribute__((__aligned__(1), __may_alias__));
typedef float __float_u __attribute__((__aligned__(1), __may_alias__));
typedef double __double_u __attribute__((__aligned__(1), __may_alias__));

typedef char __v8qi __attribute__((__vector_size__(8)));
typedef short __v4hi __attribute__((__vector_size__(8)));
typedef int __v2si __attribute__((__vector_size__(8)));
typedef char __v16qi __attribute__((__vector_size__(16)));
typedef signed char __v16qs __attribute__((__vector_size__(16)));
typedef unsigned char __v16qu __attribute__((__vector_size__(16)));
typedef short __v8hi __attribute__((__vector_size__(16)));
typedef unsigned short __v8hu __attribute__((__vector_size__(16)));
typedef int __v4si __attribute__((__vector_size__(16)));
typedef unsigned __v4su __attribute__((__vector_size__(16)));
typedef long long __v2di __attribute__((__vector_size__(16)));
typedef unsigned long long __v2du __attribute__((__vector_size__(16)));
typedef float __v4sf __attribute__((__vector_size__(16)));
typedef double __v2df __attribute__((__vector_size__(16)));

#define __INTRINSIC static __inline__ __attribute__((__always_inline__, __unused__))

/* A function of one or two vectors of type T, whose body is a formula of __a and __b. */
#define __OF_ONE(R, name, T, formula) __INTRINSIC R name(T __a) { return (R)(formula); }
#define __OF_TWO(R, name, T, formula) __INTRINSIC R name(T __a, T __b) { return (R)(formula); }

/* Such a function that is one instruction, or one operator on the lanes of V. */
#define __UNARY(R, name, T, insn) __OF_ONE(R, name, T, __builtin_intrinsic(insn, __a))
#define __BINARY(T, name, insn) __OF_TWO(T, name, T, __builtin_intrinsic(insn, __a, __b))
#define __OPERATOR(T, name, V, op) __OF_TWO(T, name, T, (V)__a op (V)__b)

/* An instruction with a selector stands in a macro, so that the selector is a constant
   even without optimization. */
#define __SELECT1(T, insn, a, k) ((T)__builtin_intrinsic(insn, (T)(a), (int)(k)))
#define __SELECT2(T, insn, a, b, k) ((T)__builtin_intrinsic(insn, (T)(a), (T)(b), (int)(k)))

/* An __m64 is worked on in the low half of a vector, so no MMX register is ever used. */
__OF_ONE(__m128i, __widen64, __m64, (__extension__(__v2df){((union { __m64 __v; double __d; }){__a}).__d, 0}))
__OF_ONE(__m64, __narrow64, __m128i, (__extension__(union { double __d; __m64 __v; }){((__v2df)__a)[0]}).__v)
#define __UNARY64(name, insn) __OF_ONE(__m64, name, __m64, __narrow64(__builtin_intrinsic(insn, __widen64(__a))))
#define __BINARY64(name, insn) \
    __OF_TWO(__m64, name, __m64, __narrow64(__builtin_intrinsic(insn, __widen64(__a), __widen64(__b))))

/* For an instruction that makes each half of its result from one whole operand. */
__OF_TWO(__m128i, __join64, __m64, __builtin_intrinsic("punpcklqdq", __widen64(__a), __widen64(__b)))
#define __JOINED64(name, insn) \
    __OF_TWO(__m64, name, __m64, __narrow64(__builtin_intrinsic(insn, __join64(__a, __b), __join64(__a, __b))))

#endif
