// flags: -Wextra -Wshadow
// The way a system header writes its macros is no fault of the program that expands them.
#include <stdatomic.h>
#include <stdio.h>
#include <sys/param.h>

int nested(atomic_int *table, atomic_int *index) { return atomic_load(&table[atomic_load(index)]); }
int least(int i, unsigned u) { return MIN(i, u); }
int own(unsigned u) { return u == EOF; } // warning: different signedness
