#define BY_GCC
#include "float_operators.h"
