#pragma GCC target("sse4.2,aes,pclmul")
#define BY_GCC
#include "values.h"
