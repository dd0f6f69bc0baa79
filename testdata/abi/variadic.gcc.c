#define BY_GCC
#include "variadic.h"
