// provides: __tls_get_addr ___tls_get_addr __ccc_tls_descriptor
//
// What the dynamic loader would supply, for position-independent code in a static
// program. In place of a module's number, the linker writes the distance of the only
// block from the thread pointer.

#ifdef __i386__
__attribute__((regparm(1))) char *___tls_get_addr(const long index[2])
#else
char *__tls_get_addr(const long index[2])
#endif
{
    return (char *)__builtin_thread_pointer() + index[0] + index[1];
}

#ifdef __aarch64__
// The descriptor's second word is the answer, and no other register may change.
__asm__(".pushsection .text.__ccc_tls_descriptor, \"ax\", %progbits\n"
        ".p2align 2\n"
        ".globl __ccc_tls_descriptor\n"
        "__ccc_tls_descriptor:\n"
        "ldr x0, [x0, 8]\n"
        "ret\n"
        ".popsection");
#endif
