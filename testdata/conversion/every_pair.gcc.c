#define BY_GCC
#include "every_pair.h"
