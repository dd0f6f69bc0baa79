/* The registers that setjmp saves. */
#ifndef _BITS_JMP_BUF_H
#define _BITS_JMP_BUF_H 1

#if defined __x86_64__
typedef long __jmp_buf[8];
#elif defined __i386__
typedef long __jmp_buf[6];
#elif defined __aarch64__
typedef long __jmp_buf[22];
#else
typedef long __jmp_buf[26];
#endif

struct __jmp_buf_tag {
	__jmp_buf __jmpbuf;
	int __mask_was_saved;
	__sigset_t __saved_mask;
};

#endif
