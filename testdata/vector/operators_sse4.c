// The same holds where selection may use SSE4.
// targets: x86_64 i686
// flags: -march=x86-64-v2
// companion: operators.gcc.c
// asm: \bpmulld\b
// asm: \bpshufb\b
// asm: \bpcmpgtq\b
// asm: \bpinsrb\b
#include "operators.c"
