// Indirect functions, for gcc to compile: a global one, and a local one that is called and pointed to.
static int answer(void) { return 42; }
static int (*choose(void))(void) { return answer; }

int global(void) __attribute__((ifunc("choose")));
static int local(void) __attribute__((ifunc("choose")));

int (*pointer)(void) = local;

int call_local(void) { return local(); }
