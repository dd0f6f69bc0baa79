#define BY_GCC
#include "calls.h"
