// A symbol that is a number. Hidden, it is reached by its distance from the code.
__asm__(".globl port; .set port, 0x1234");

#ifdef HIDDEN
__attribute__((visibility("hidden")))
#endif
extern char port[];

int main(void) { return (long)port != 0x1234; }
