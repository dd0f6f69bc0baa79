// provides: _start
//
// The kernel leaves argc at the stack pointer, with argv after it, and the dynamic
// loader leaves its finalizer in a register. glibc 2.34 does the rest, in
//     __libc_start_main(main, argc, argv, 0, 0, finalizer, top of the stack)

	.text
	.globl	_start
	.type	_start, %function
_start:
	.cfi_startproc
#if defined __x86_64__
	.cfi_undefined 16
	xorl	%ebp, %ebp
	movq	%rdx, %r9
	popq	%rsi
	movq	%rsp, %rdx
	andq	$-16, %rsp
	pushq	%rbp
	pushq	%rsp
	xorl	%ecx, %ecx
	xorl	%r8d, %r8d
	movq	main@GOTPCREL(%rip), %rdi
	call	*__libc_start_main@GOTPCREL(%rip)
	hlt
#elif defined __i386__
	.cfi_undefined 8
	xorl	%ebp, %ebp
	popl	%esi
	movl	%esp, %ecx
	andl	$-16, %esp
	call	1f
1:	popl	%ebx
	addl	$_GLOBAL_OFFSET_TABLE_+1, %ebx
	pushl	%ebp
	pushl	%esp
	pushl	%edx
	pushl	%ebp
	pushl	%ebp
	pushl	%ecx
	pushl	%esi
	movl	main@GOT(%ebx), %eax
	pushl	%eax
	call	*__libc_start_main@GOT(%ebx)
	hlt
#elif defined __aarch64__
	.cfi_undefined 30
	mov	x29, 0
	mov	x30, 0
	mov	x5, x0
	mov	x6, sp
	ldr	x1, [x6]
	add	x2, x6, 8
	mov	x3, 0
	mov	x4, 0
	adrp	x0, :got:main
	ldr	x0, [x0, :got_lo12:main]
	bl	__libc_start_main
	brk	1000
#elif defined __riscv
	.cfi_undefined 1
	mv	a5, a0
	mv	a6, sp
	ld	a1, 0(sp)
	addi	a2, sp, 8
	li	a3, 0
	li	a4, 0
1:	auipc	a0, %got_pcrel_hi(main)
	ld	a0, %pcrel_lo(1b)(a0)
	call	__libc_start_main
	ebreak
#endif
	.cfi_endproc
	.size	_start, .-_start

// Without this, glibc would take the program for one that knows only its oldest FILE.
	.section .rodata
	.p2align 2
	.globl	_IO_stdin_used
	.type	_IO_stdin_used, %object
	.size	_IO_stdin_used, 4
_IO_stdin_used:
	.long	0x20001

	.section .note.GNU-stack,"",%progbits
