#define BY_GCC
#include "scalars.h"
