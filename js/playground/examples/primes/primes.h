#pragma once
#include <stdbool.h>

#define LIMIT 30

bool is_prime(unsigned n);
