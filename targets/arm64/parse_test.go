package arm64

import (
	"strings"
	"testing"

	"github.com/ccc/ccc/targets/internal/gnutest"
)

// TestSpellings covers what the printer never writes.
func TestSpellings(t *testing.T) {
	for name, text := range map[string]string{
		"immediates": `
			add x0, x1, #4096; add w0, w1, #-1; sub sp, sp, #0x1, lsl #12; cmp x0, #-4095; adds x0, sp, -8192
			mov x0, #-1; mov w0, #0xffff0000; mov w0, #-65536; mov x0, 0xffff00000000; mov x0, #0x5555555555555555
			mov w0, 0xfffffffe; mov sp, #0xff; and w0, w1, #-16; and sp, x1, ~15; bic x0, x1, #7; mov x0, #'a'
			movk x0, 0x1234, lsl 48; movz w0, #1, LSL #16; tbz w0, #(1+2), 1f; 1: svc #0; dmb #11; brk #0x3e8`,
		"registers": `
			ADD X0, FP, LR; mov ip0, ip1; mov wsp, w0; mov x0, xzr; add sp, sp, x1; sub x0, sp, x1, lsl #3
			add w0, wsp, w1; cmp sp, x0; add x0, x1, w2, uxtw; add x0, x1, x2, sxtw #2; add x0, x1, x2, lsl2
			count .req x3; acc .req v2; add count, count, #1; add acc.4s, acc.4s, v1.4s; .unreq count; ret; ret x1`,
		"addresses": `
			ldr x0, [x1, #0]; ldr x0, [x1, #-8]; ldr x0, [x1, 3]; ldr w0, [x1, x2]; ldr w0, [x1, x2, lsl #2]
			ldr w0, [x1, x2, lsl #0]; ldrb w0, [x1, w2, uxtw]; ldr x0, [x1, w2, sxtw #3]; ldxr x0, [x1, #0]
			str x0, [sp, #-16]!; ldp x29, x30, [sp], #16; ldr x0, [x1, #:lo12:far+8]; prfm #3, [x0]`,
		"conditions": `
			1: beq 1b; b.ne 1b; bhs 1b; b.lo 1b; bls 1b; blt 1b; ble 2f; b.al 2f; bl 2f; cset w0, hs; 2: b .+8
			adr x0, 1b; adr x0, 2b+1; ldr x0, 1b; cbz x0, 2b; tbnz x0, 40, 1b`,
		"symbols named like registers": `bl x1; adrp x0, s1; add x0, x0, :lo12:s1; b eq; cbz w0, lsl`,
		"floats":                       `fmov d0, #1.0; fmov s0, -0.125; fmov d0, 1.0e+1; fmov d0, 2; fcmp d0, #0.0; fcmeq v0.4s, v1.4s, 0; fmov d0, xzr`,
		"vectors": `
			ld1 {v0.16b - v3.16b}, [x0], #64; st2 {v31.4s, v0.4s}, [x0], x1; ld1 {v0.s}[3], [x0]; tbl v0.16b, {v1.16b-v2.16b}, v3.16b
			mov v0.4s[1], w0; dup v0.2D, v1.D[1]; movi v0.4s, 0; movi v0.2d, #0xff00ff; movi v0.8h, 0x12, lsl 8; movi d0, #0
			movi v0.16b, 0xffffffffffffff80; mvni v0.4s, 0x7f, msl 16`,
		"literal pools": `
			ldr x0, =0x123456789; ldr w1, =7; ldr x2, =far+4; ldr x3, =0x123456789; ret; .ltorg
			ldr d0, =0x4000000000000000; .section .other, "ax"; ldr w0, =1; .text; ldr w1, =7`,
		"directives": `
			.arch armv8-a+crc; .inst 0xd503201f, 0; .xword 1; .dword 2; .word 3; .hword 4; .byte 5; nop; .align 4; nop
			mrs x0, S3_3_C13_C0_2; msr TPIDR_EL0, x0; msr fpcr, xzr; add x0, x0, #:tprel_hi12:tls, lsl #12; add x0, x0, :tprel_hi12:tls`,
		"signed halfwords":     `movz x0, :abs_g1_s:-5; movn x0, :abs_g0_s:0x1234; movz x0, :abs_g2_s:far`,
		"distances in data":    `.quad far - .; .word far - .`,
		"an indirect function": `.type chooser, %gnu_indirect_function; chooser: ret; bl chooser; b chooser`,
		"a later constant":     `movz x0, :abs_g1:0x12345; movk x0, :abs_g0_nc:0x12345; mov x2, #length; text: .ascii "four"; length = . - text`,
	} {
		t.Run(name, func(t *testing.T) { gnutest.CheckText(t, New(), text) })
	}
}

func TestRefusals(t *testing.T) {
	gnutest.CheckRefused(t, New(), strings.Split(`add x0, x1
		add x0, w1, w2
		add x0, x1, x2, x3
		add x0, xzr, #1
		add x0, x1, #4097
		add x0, x1, x2, ror #1
		add x0, x1, undefined
		sub x0, x1, :lo12:symbol
		and x0, x1, #5
		orr x0, sp, x1
		mov x0, w1
		mov x0, #0x12345
		mov w0, #0x100000000
		mov x31, x0
		lsl w0, w1, #32
		ubfx x0, x1, #60, #5
		ubfx x0, x1, #256, #1
		ldr x0, [x1, #32768]
		ldr x0, [x1, #0x100000000]
		ldr x0, [w1]
		ldr x0, [xzr]
		ldr x0, [x1, w2]
		ldr x0, [x1, x2, lsl #2]
		ldr x0, [x1, x2]!
		ldr x0, [x1], x2
		ldr x0, [x1, symbol]
		ldr x0, [x1, :unknown:symbol]
		ldr w0, [x1, :got_lo12:symbol]
		ldp x0, x1, [x2, #4]
		ldp x0, x1, [x2, x3]
		ldxr x0, [x1, #8]
		casp x1, x2, x4, x5, [x0]
		casp x0, x2, x4, x5, [x0]
		cset w0, al
		b.xx 1f; 1:
		tbz w0, #32, 1f; 1:
		tbz x0, #0, 1f; .zero 32768; 1:
		adr x0, 1f; .zero 1 << 20; 1:
		fmov d0, #0.1
		fmov d0, w0
		fadd s0, s1, d2
		add v0.4s, v1.4s, v2.2s
		mul v0.2d, v1.2d, v2.2d
		mul v0.8h, v1.8h, v16.h[0]
		dup v0.4s, v1.s[4]
		ld1 {v0.4s, v2.4s}, [x0]
		ld1 {v0.4s}, [x0], #8
		mrs x0, nothing
		.tlsdesccall symbol; nop`, "\n")...)
}
