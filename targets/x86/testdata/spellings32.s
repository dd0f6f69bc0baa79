	pushl %ebp; popl (%eax); pushal; popal; pushfl; calll f; mov 0xfffffff0, %eax
	call 1f
1:	pop %ebx; addl $_GLOBAL_OFFSET_TABLE_+[.-1b], %ebx; lea data-1b(%ebx), %eax; addl $data-., %eax
	pushl data@GOT(%ebx); lea tls@tlsldm(%ebx), %eax; mov tls@indntpoff, %ecx
	.data
	.long data@GOTOFF
