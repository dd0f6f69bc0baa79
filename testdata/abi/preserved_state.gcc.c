#define BY_GCC
#include "preserved_state.h"
