// A section that nothing refers to, but that is marked to stay.
__asm__(".pushsection .kept, \"aR\"; .ascii \"still here\"; .popsection");

int main(void) { return 0; }
