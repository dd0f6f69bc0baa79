# Other ways of writing the rows than the printer's.
	mov %eax, %ebx; MOV %AX, %BX; mov %ah, %bl; movb %dh, (%ecx); movzbl %ch, %eax
	add $1, %al; and $0xffffffff, %ecx; and $0xff80, %cx; cmpb $0xff, (%eax); test (%eax), %ecx
	movzx %al, %ecx; movzx %ax, %ecx; movsx %al, %cx; movzb (%eax), %eax; movsxw (%eax), %ecx
	xchg %eax, %ecx; xchg %ecx, %eax; xchg %ecx, %edx; xchg %ax, %ax; xchg %eax, %eax; xchg (%eax), %ecx; xchg %al, %ah
	shl %eax; sal $2, %eax; sarl (%eax); shr %cl, %edx; shld %eax, %edx; rcr $1, %al
	imul $3, %eax; imul $300, %ecx, %edx; imul %ecx; imul %ecx, %edx; mul %cl
	setz %al; setnae (%eax); setneb %ah; cmovnzl %eax, %ecx; cmovc (%eax), %cx; cmovl %eax, %ecx
	cbw; cwde; cwd; cdq; int $3; int $0x80; xlat; ud2a; ret $8
	rep movsb; rep stosw; repne scasb; repe cmpsl; rep; nop; rep ret; rep bsf %eax, %ecx
	lock incl (%eax); lock; decw (%eax); lock cmpxchg %cx, (%edx); lock xadd %eax, %fs:4
	movl %gs:(%eax), %eax; mov %es:(%edi), %al; mov %ds:(%esi), %al; cs nopw 0(%eax,%eax,1)
	push $1; push $1000; push $data; mov %ds, %eax; mov %ax, %gs
	in (%dx), %al; out %eax, $0x80; inb $0x60, %al
	lea (,%eax,4), %ecx; lea (1+2)*4(%eax), %ecx; lea (3)(%eax,%ebx), %ecx; lea -4( %eax , %ebx , 2 ), %ecx
	movl $data+4, other; movb $2f-1f, %al; movw $size, (%eax); addl $2f-1f, %ecx; mov size(%eax), %eax
1:	jz 1b; jnc 2f; loopz 1b; jecxz 2f; jmp .+2; call 2f; jmp *data; call *(%eax)
2:	fld %st; fadd %st(1); fadd %st, %st(2); fsub %st(2), %st; fsubp; fdivrp %st(2); fxch; fucomp; fucomip %st(1)
	fildq (%eax); fistpq (%eax); fstsw %ax; fnstsw; fstcw (%eax); finit; wait
	cvtsi2sd %eax, %xmm0; cvttsd2si %xmm0, %eax; movd %eax, %xmm0; movq (%eax), %xmm1; movq %xmm1, %xmm2; movq %xmm1, (%eax)
	cmpltsd %xmm1, %xmm0; cmpneqps (%eax), %xmm0; pclmulhqlqdq %xmm1, %xmm0; blendvps %xmm0, %xmm1, %xmm2
	crc32 %al, %ecx; crc32 %ax, %ecx; crc32 %eax, %ecx; popcnt %eax, %ecx; movsd %xmm0, %xmm1; andn %eax, %ebx, %ecx
	size = 12

pextrw $1, %xmm0, 8
movl $1f-2f, %eax; 1: nop; 2:
