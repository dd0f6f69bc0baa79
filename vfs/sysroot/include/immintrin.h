/* All the vector intrinsics that ccc has. Those of AVX are not among them. */
#ifndef _IMMINTRIN_H_INCLUDED
#define _IMMINTRIN_H_INCLUDED 1

#include <smmintrin.h>
#include <wmmintrin.h>

#endif
