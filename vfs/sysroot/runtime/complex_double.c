// provides: __muldc3 __divdc3

#define REAL double
#define NAME(operation) __##operation##dc3
#include "complex.h"
