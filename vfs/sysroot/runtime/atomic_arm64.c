// provides: __aarch64_cas* __aarch64_swp* __aarch64_ld*
//
// The atomic operations that gcc's code for AArch64 calls in place of instructions.

#define UPDATE(type, name, builtin, operand) \
    type __aarch64_##name(type x, type *p) { return builtin(p, operand, __ATOMIC_SEQ_CST); }

#define SIZED(type, suffix)                                                                            \
    UPDATE(type, swp##suffix, __atomic_exchange_n, x)                                                  \
    UPDATE(type, ldadd##suffix, __atomic_fetch_add, x)                                                 \
    UPDATE(type, ldclr##suffix, __atomic_fetch_and, ~x)                                                \
    UPDATE(type, ldeor##suffix, __atomic_fetch_xor, x)                                                 \
    UPDATE(type, ldset##suffix, __atomic_fetch_or, x)                                                  \
    type __aarch64_cas##suffix(type expected, type x, type *p) { return __sync_val_compare_and_swap(p, expected, x); }

#define ORDERED(order)               \
    SIZED(unsigned char, 1_##order)  \
    SIZED(unsigned short, 2_##order) \
    SIZED(unsigned, 4_##order)       \
    SIZED(unsigned long, 8_##order)

ORDERED(relax)
ORDERED(acq)
ORDERED(rel)
ORDERED(acq_rel)
ORDERED(sync)
