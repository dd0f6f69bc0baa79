#define BY_GCC
#include "corners.h"
