	mov $0x123456789, %rax; movq $-1, %rcx; movq $0xffffffff, %rcx; movabs $data, %r9; movq $data, 8(%rsp); mov $data, %edi
	pushq %rbp; popq %r12; pushq 8(%rsp); pushq $-1; pushfq; popfq; callq f; jmpq *%rax; leaveq; retq; notrack jmp *%rax
	movsx %eax, %rcx; movsxd (%rax), %rcx; cdqe; cqo; xchg %r8, %rax; xchg %rax, %rax; mov %sil, %al
	movd %rax, %xmm0; movq %xmm0, %rax; cvtsi2sd %rax, %xmm0; cvttsd2siq %xmm0, %rax; pmovmskb %xmm0, %eax; crc32b %sil, %eax
	movl $1, data(%rip); cmpb $1, data+3(%rip); lea 0(%rip), %rax; movl $other, data(%rip)
	mov data@GOTPCREL(%rip), %rax; lea data@GOTPCREL(%rip), %rax; pushq data@GOTPCREL(%rip); cmp data@GOTPCREL(%rip), %rax
	lea tls@tlsld(%rip), %rdi; mov tls@dtpoff(%rax), %eax; movq $tls@tpoff, %rax
	.data
	.quad data - ., tls@dtpoff; .long data@GOTPCREL
