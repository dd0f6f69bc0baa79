#pragma GCC diagnostic ignored "-Wbuiltin-declaration-mismatch"

extern long calls;

void log(const char *message) { calls += *message == 's'; }
int round(int player) { return calls += player; }
void fmax(void) { calls++; }
