.macro pair a, b=2, rest:vararg
.long \a, \b + \@
.endm
.section .rodata.x,"aMS",@progbits,1
.asciz "a\101\n"
.pushsection .data; .balign 8, 1; x: pair 1; .quad x + (3 << 2), 1f - .; 1: .popsection
.data
.rept 2; .irp r, 1, 2; .byte \r, 'a; .endr; .endr
.if 1 > 2; .error "no"; .elseif 1; .uleb128 2f - x; .else; .endif
2: .fill 2, 4, 7; .zero 3; .org 90; .double 1.5; .set y, x + 1; .comm c, 8, 4; .weak w; .size x, . - x
.text
.globl f; .type f, @function
f: .cfi_startproc; nop; .cfi_def_cfa_offset 16; .p2align 4,,7; ret; .cfi_endproc
.file 1 "a.c"; .loc 1 2 3
