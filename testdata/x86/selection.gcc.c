#define BY_GCC
#include "selection.h"
