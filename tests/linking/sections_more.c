int merged[100];
extern int order;

int chosen(void) { return merged[99] + 1; }

__attribute__((constructor(101))) static void early(void) { order = 1; }
