/* <math.h> includes this once for each real type, with __REAL naming the type
   and __NAME adding its suffix. */
__REAL __NAME(acos)(__REAL), __NAME(asin)(__REAL), __NAME(atan)(__REAL), __NAME(atan2)(__REAL, __REAL);
__REAL __NAME(cos)(__REAL), __NAME(sin)(__REAL), __NAME(tan)(__REAL);
__REAL __NAME(cosh)(__REAL), __NAME(sinh)(__REAL), __NAME(tanh)(__REAL);
__REAL __NAME(exp)(__REAL), __NAME(log)(__REAL), __NAME(log10)(__REAL);
__REAL __NAME(frexp)(__REAL, int *), __NAME(ldexp)(__REAL, int), __NAME(modf)(__REAL, __REAL *);
__REAL __NAME(pow)(__REAL, __REAL), __NAME(sqrt)(__REAL), __NAME(fmod)(__REAL, __REAL);
__REAL __NAME(ceil)(__REAL), __NAME(floor)(__REAL), __NAME(fabs)(__REAL);

#if defined __USE_ISOC99 || defined __USE_XOPEN
__REAL __NAME(acosh)(__REAL), __NAME(asinh)(__REAL), __NAME(atanh)(__REAL);
__REAL __NAME(expm1)(__REAL), __NAME(log1p)(__REAL), __NAME(logb)(__REAL);
__REAL __NAME(cbrt)(__REAL), __NAME(hypot)(__REAL, __REAL);
__REAL __NAME(erf)(__REAL), __NAME(erfc)(__REAL), __NAME(lgamma)(__REAL);
__REAL __NAME(rint)(__REAL), __NAME(nextafter)(__REAL, __REAL), __NAME(remainder)(__REAL, __REAL);
int __NAME(ilogb)(__REAL);
#endif

#ifdef __USE_ISOC99
__REAL __NAME(exp2)(__REAL), __NAME(log2)(__REAL), __NAME(tgamma)(__REAL);
__REAL __NAME(scalbn)(__REAL, int), __NAME(scalbln)(__REAL, long);
__REAL __NAME(nearbyint)(__REAL), __NAME(round)(__REAL), __NAME(trunc)(__REAL);
__REAL __NAME(remquo)(__REAL, __REAL, int *), __NAME(fma)(__REAL, __REAL, __REAL);
__REAL __NAME(copysign)(__REAL, __REAL), __NAME(nan)(const char *), __NAME(nexttoward)(__REAL, long double);
__REAL __NAME(fdim)(__REAL, __REAL), __NAME(fmax)(__REAL, __REAL), __NAME(fmin)(__REAL, __REAL);
long __NAME(lrint)(__REAL), __NAME(lround)(__REAL);
long long __NAME(llrint)(__REAL), __NAME(llround)(__REAL);
#endif

#ifdef __USE_ISOC2X
__REAL __NAME(exp10)(__REAL), __NAME(roundeven)(__REAL), __NAME(nextup)(__REAL), __NAME(nextdown)(__REAL);
long __NAME(llogb)(__REAL);
int __NAME(canonicalize)(__REAL *, const __REAL *);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN && defined __REAL_IS_DOUBLE)
__REAL __NAME(j0)(__REAL), __NAME(j1)(__REAL), __NAME(jn)(int, __REAL);
__REAL __NAME(y0)(__REAL), __NAME(y1)(__REAL), __NAME(yn)(int, __REAL);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_BEFORE_2K8 && defined __REAL_IS_DOUBLE)
__REAL __NAME(scalb)(__REAL, __REAL);
#endif

#ifdef __USE_MISC
__REAL __NAME(gamma)(__REAL);
__REAL __NAME(drem)(__REAL, __REAL), __NAME(significand)(__REAL);
int __NAME(finite)(__REAL), __NAME(isinf)(__REAL), __NAME(isnan)(__REAL);
#endif

#ifdef __USE_GNU
void __NAME(sincos)(__REAL, __REAL *, __REAL *);
__REAL __NAME(fmaxmag)(__REAL, __REAL), __NAME(fminmag)(__REAL, __REAL);
int __NAME(totalorder)(const __REAL *, const __REAL *), __NAME(totalordermag)(const __REAL *, const __REAL *);
#endif

#undef __REAL
#undef __NAME
