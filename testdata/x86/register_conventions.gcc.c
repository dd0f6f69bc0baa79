#define BY_GCC
#include "register_conventions.h"
