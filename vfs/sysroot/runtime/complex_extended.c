// provides: __mulxc3 __divxc3

#define REAL long double
#define NAME(operation) __##operation##xc3
#include "complex.h"
