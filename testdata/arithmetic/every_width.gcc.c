#define BY_GCC
#include "every_width.h"
