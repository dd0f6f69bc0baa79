// provides: __multc3 __divtc3

#define REAL _Float128
#define NAME(operation) __##operation##tc3
#include "complex.h"
