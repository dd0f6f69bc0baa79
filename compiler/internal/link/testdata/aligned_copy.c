// A library's variable that a fixed-address program copies.
#ifdef LIBRARY
char before = 1;
_Alignas(4096) char page[8] = {1};
#else
extern char page[];

int main(void)
{
    volatile long address = (long)page;
    return address % 4096 != 0 || page[0] != 1;
}
#endif
