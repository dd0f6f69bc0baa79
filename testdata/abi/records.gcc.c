#define BY_GCC
#include "records.h"
