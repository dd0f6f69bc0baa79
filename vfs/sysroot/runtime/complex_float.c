// provides: __mulsc3 __divsc3

#define REAL float
#define WIDER double
#define NAME(operation) __##operation##sc3
#include "complex.h"
