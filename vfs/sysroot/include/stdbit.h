/* glibc 2.34 has none of these functions, so they are defined here. */
#ifndef _STDBIT_H
#define _STDBIT_H 1

#include <stdint.h>

typedef __SIZE_TYPE__ size_t;

#define __STDC_VERSION_STDBIT_H__ 202311L
#define __STDC_ENDIAN_LITTLE__ __ORDER_LITTLE_ENDIAN__
#define __STDC_ENDIAN_BIG__ __ORDER_BIG_ENDIAN__
#define __STDC_ENDIAN_NATIVE__ __BYTE_ORDER__

#define __stdc_functions(T, s) \
	static inline unsigned stdc_bit_width_##s(T __x) { return __x ? 64 - __builtin_clzll(__x) : 0; } \
	static inline unsigned stdc_leading_zeros_##s(T __x) { return sizeof(T) * 8 - stdc_bit_width_##s(__x); } \
	static inline unsigned stdc_leading_ones_##s(T __x) { return stdc_leading_zeros_##s((T)~__x); } \
	static inline unsigned stdc_trailing_zeros_##s(T __x) { return __x ? __builtin_ctzll(__x) : (int)sizeof(T) * 8; } \
	static inline unsigned stdc_trailing_ones_##s(T __x) { return stdc_trailing_zeros_##s((T)~__x); } \
	static inline unsigned stdc_first_leading_one_##s(T __x) { return __x ? stdc_leading_zeros_##s(__x) + 1 : 0; } \
	static inline unsigned stdc_first_leading_zero_##s(T __x) { return stdc_first_leading_one_##s((T)~__x); } \
	static inline unsigned stdc_first_trailing_one_##s(T __x) { return __x ? stdc_trailing_zeros_##s(__x) + 1 : 0; } \
	static inline unsigned stdc_first_trailing_zero_##s(T __x) { return stdc_first_trailing_one_##s((T)~__x); } \
	static inline unsigned stdc_count_ones_##s(T __x) { return __builtin_popcountll(__x); } \
	static inline unsigned stdc_count_zeros_##s(T __x) { return stdc_count_ones_##s((T)~__x); } \
	static inline _Bool stdc_has_single_bit_##s(T __x) { return __x && !(__x & (__x - 1)); } \
	static inline T stdc_bit_floor_##s(T __x) { return __x ? (T)(1ULL << (stdc_bit_width_##s(__x) - 1)) : 0; } \
	static inline T stdc_bit_ceil_##s(T __x) { return __x > 1 ? (T)(stdc_bit_floor_##s(__x - 1) << 1) : 1; }

__stdc_functions(unsigned char, uc)
__stdc_functions(unsigned short, us)
__stdc_functions(unsigned, ui)
__stdc_functions(unsigned long, ul)
__stdc_functions(unsigned long long, ull)

#define __stdc_generic(name, x) _Generic((x), unsigned char: name##_uc, unsigned short: name##_us, \
	unsigned: name##_ui, unsigned long: name##_ul, unsigned long long: name##_ull)(x)
#define stdc_leading_zeros(x) __stdc_generic(stdc_leading_zeros, x)
#define stdc_leading_ones(x) __stdc_generic(stdc_leading_ones, x)
#define stdc_trailing_zeros(x) __stdc_generic(stdc_trailing_zeros, x)
#define stdc_trailing_ones(x) __stdc_generic(stdc_trailing_ones, x)
#define stdc_first_leading_zero(x) __stdc_generic(stdc_first_leading_zero, x)
#define stdc_first_leading_one(x) __stdc_generic(stdc_first_leading_one, x)
#define stdc_first_trailing_zero(x) __stdc_generic(stdc_first_trailing_zero, x)
#define stdc_first_trailing_one(x) __stdc_generic(stdc_first_trailing_one, x)
#define stdc_count_zeros(x) __stdc_generic(stdc_count_zeros, x)
#define stdc_count_ones(x) __stdc_generic(stdc_count_ones, x)
#define stdc_has_single_bit(x) __stdc_generic(stdc_has_single_bit, x)
#define stdc_bit_width(x) __stdc_generic(stdc_bit_width, x)
#define stdc_bit_floor(x) __stdc_generic(stdc_bit_floor, x)
#define stdc_bit_ceil(x) __stdc_generic(stdc_bit_ceil, x)

#endif
