	pushl %ebp; popl (%eax); pushal; popal; pushfl; calll f; mov 0xfffffff0, %eax
	call 1f
1:	pop %ebx; addl $_GLOBAL_OFFSET_TABLE_+[.-1b], %ebx; lea data-1b(%ebx), %eax; addl $data-., %eax
	pushl data@GOT(%ebx); lea tls@tlsldm(%ebx), %eax; mov tls@indntpoff, %ecx
	.data
	.long data@GOTOFF

	.text
	.cfi_startproc
	nop; .cfi_adjust_cfa_offset 4; .cfi_rel_offset %ebp, 0
	nop; .cfi_def_cfa_register ebp; .cfi_remember_state; .cfi_def_cfa %esp, 16; .cfi_restore 5, %ebx
	nop; .cfi_restore_state; .cfi_adjust_cfa_offset 4; .cfi_undefined %eip; .cfi_same_value %esi; .cfi_register %edi, %eax
	.cfi_escape 0x2e, 0x10
	.cfi_endproc
	.cfi_startproc simple; .cfi_signal_frame; .cfi_return_column %ecx
	nop; .cfi_def_cfa 4, 0
	.cfi_endproc

mov far@GOT, %eax
