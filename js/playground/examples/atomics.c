// x86 orders memory by itself; AArch64 and RISC-V must be told.
#include <stdatomic.h>

void publish(int *data, atomic_int *ready)
{
    *data = 42;
    atomic_store_explicit(ready, 1, memory_order_release);
}

int receive(const int *data, atomic_int *ready)
{
    while (!atomic_load_explicit(ready, memory_order_acquire))
        continue;
    return *data;
}

int next_ticket(atomic_int *counter)
{
    return atomic_fetch_add(counter, 1);
}
