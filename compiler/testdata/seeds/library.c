_Thread_local int calls = 1;
int table[4] = {1, 2}, zeros[9], *cursor = table + 1;
extern int absent(void) __attribute__((weak));
__attribute__((constructor)) static void start(void) { zeros[1] = 1; }
const char *entry(int i) { return absent && absent() ? "one" : "two" + *cursor + calls++ + zeros[i]; }
