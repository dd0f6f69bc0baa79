#define BY_GCC
#include "operators.h"
