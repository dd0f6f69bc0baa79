# What all targets share.
	.data
start:	.byte 1, -1, 'a', 'b, '\n', '#', ';', 0x7f, 0b101, 017
	.short 1 + 2 * 3, 1 << 4 | 1, 2 + 4 & 1, -7 / 2, 7 % 4, ~0, !0, !5, 6 ^ 3, 1 ! 2
	.long 1 < 2, 2 <= 1, 3 == 3, 3 <> 3, 1 && 2, 0 || 0, -1 >> 60
	.long end - start, (end - start) / 4, (end - start) > 8, later * 2, outside + 4, outside - ., start
	.ascii "a;#\t\"\\\101\x42", "/* b */"; .asciz "c", "d"
	.float 1.5, -0.1; .double 1e100; .octa 0x0102030405060708090a0b0c0d0e0f10
	.uleb128 300, end - start; .sleb128 -300, start - end
	.balign 8; .byte 1; .balign 4, 0xee; .byte 2; .p2align 6,,2; .align 2
	.skip 3, 7; .zero 200; .fill 2, 4, 0x01020304; .fill 3; .space 2f - 1f, 9
1:	.word 1
2:	. = . + 3
	.org 0x200, 1
end:
	later = 21
	.set counter, 0
	.rept 3
	.byte counter
	.set counter, counter + 1
	.endr
	.irp n, 1, 2 3
	.irpc m, 45
	.byte \n\m
	.endr
	.endr

	.macro pair first:req, second=9, rest:vararg
label\@: .byte \first, \second\()0
	.ifnb \rest
	pair \rest
	.endif
	.endm
	pair 1; pair 1 + 1, 2; pair second=3, first=4; pair 1 2 3, 4, 5
	.macro down n
	.if \n == 0
	.exitm
	.endif
	.byte \n
	down (\n - 1)
	.endm
	down 3
	.purgem down

	.if 0
	nonsense
	.if 1; .byte 1; .else; .byte 2; .endif
	.elseif later > 20
	.byte 3
	.else
	.byte 4
	.endif
	.ifdef start; .byte 5; .endif; .ifndef nothing; .byte 6; .endif; .ifc a, a; .byte 7; .endif; .ifle 1; .byte 8; .endif

	.text
	.type f, @function
f:	.cfi_startproc
	jmp 1f
	.pushsection .notes, "a", @progbits
	.long 1f - f, 1f - .
	.section .rodata.str1.1, "aMS", @progbits, 1
	.string "x"
	.previous
	.byte 1
	.popsection
	.subsection 1
2:	jmp 3f
	.previous
	.skip 130, 0x90
1:	jmp 2b
	.cfi_endproc
	.set alias, 1b
3:	jmp alias
	.size f, . - f
	.section .text.once, "axG", @progbits, once, comdat
once:	ret
	.bss
	.zero 5
	.local shared; .comm shared, 4, 4

.data; .float nan, inf; .double nan, -inf
