package riscv64

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ccc/ccc/targets/internal/gnutest"
)

// TestSpellings covers what the printer never writes.
func TestSpellings(t *testing.T) {
	for name, text := range map[string]string{
		"registers": `add x10, x11, fp; fadd.d f0, f31, ft1, dyn; ld a0, (a1); ld a0, (8+8)(a1); lr.w.aq a0, (a1); ADD a0, a0, 1`,
		"addresses": `
			.option pic; la a0, far; lla a0, far+8; .option nopic; la a0, far; la.tls.ie a0, tls; la.tls.gd a0, tls
			lw a0, far; lbu a1, far+1; sd a0, far, t0; fld fa0, far, t1; fsw fa0, far, t2
			lui a0, %hi(0x12345fff); addi a0, a0, %lo(0x12345fff); lw a0, %lo(0x800)(a0)`,
		"calls":      `j far; call far; call far@plt; tail far; call t0, far; jump far, t2; call x1`,
		"extensions": `sext.b a0, a1; sext.h a0, a0; zext.h a0, a1; zext.w t0, t1`,
		"distances": `
			1: beqz a0, 1b; .zero 254; beqz a0, 1b; beqz a0, 1b; j 1b; .zero 2000; j 1b; bgt a0, a1, 1b; .zero 2000
			bgt a0, a1, 1b; bnez a0, 1b; bnez t0, 1b; j .+8`,
		"options": `
			.attribute arch, "rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0"; .attribute stack_align, 16
			nop; .option push; .option norvc; nop; li a0, 1 << 40; 1: j 1b; .option pop; nop
			.option arch, -c; nop; .option arch, +c; nop; .half 1; .word 2; .dword 3`,
		"custom instructions": `
			.insn r 0x33, 0, 1, a0, a1, a2; .insn r OP_FP, 7, 1, fa0, fa1, fa2; .insn r MADD, 0, 1, fa0, fa1, fa2, fa3
			.insn r4 CUSTOM_2, 1, 2, a0, a1, a2, a3; .insn i CUSTOM_0, 2, a0, a1, -5; .insn i LOAD, 3, a0, 8(a1)
			.insn s STORE, 3, a0, -8(a1); .insn u CUSTOM_3, a0, 0xfffff; .insn 0x13; .insn 2, 1; .insn 4, 0x0100000f`,
	} {
		t.Run(name, func(t *testing.T) { gnutest.CheckText(t, New(), text+"\n.balign 4") })
	}
}

func TestControlRegisters(t *testing.T) {
	var text strings.Builder
	text.WriteString(".option arch, +v\n")
	for _, csr := range controlRegisters {
		fmt.Fprintf(&text, "csrr a0, %s\n", csr.name)
	}
	gnutest.CheckText(t, New(), text.String())
}

func TestLoadImmediate(t *testing.T) {
	var text strings.Builder
	random := rand.New(rand.NewPCG(1, 1))
	for shift := range 64 {
		power := int64(1) << shift
		for _, k := range []int64{power, power - 1, -power, ^power, power - 2048, int64(random.Uint64()) >> shift, random.Int64() << shift} {
			fmt.Fprintf(&text, "li a0, %d; li t6, %#x\n", k, uint64(k))
		}
	}
	gnutest.CheckText(t, New(), text.String()+".balign 4")
}

// A near call is where ccc departs from GNU as, which leaves it to the linker.
func TestNearCallIsOneJump(t *testing.T) {
	var code [2][]byte
	for i, text := range []string{"near: call near; tail near", ".option norvc; near: jal near; j near"} {
		object, err := gnutest.Assemble(New(), text)
		if err != nil {
			t.Fatal(err)
		}
		code[i] = object.Sections[0].Data
	}
	if !bytes.Equal(code[0], code[1]) || len(code[0]) != 8 {
		t.Errorf("got % x, want % x", code[0], code[1])
	}
}

func TestRefusals(t *testing.T) {
	gnutest.CheckRefused(t, New(), strings.Split(`add a0, a1
		add a0, a1, fa2
		add a0, a1, a2, a3
		add x32, a0, a0
		add.aq a0, a1, a2
		add a0, a0, a1, %tprel_add(tls)
		addi a0, a1, 2048
		addi a0, a1, symbol
		addi a0, a1, %hi(symbol)
		addi a0, a1, %unknown(symbol)
		lui a0, 0x100000
		lui a0, %lo(symbol)
		slli a0, a1, 64
		slliw a0, a1, 32
		li a0, symbol
		li a0, %lo(symbol) + 1, 2
		ld a0, 2048(a1)
		ld a0, 0x100000000(a1)
		ld a0, 0(fa1)
		sd a0, symbol
		lr.w a0, 4(a1)
		fadd.d fa0, fa1, a2
		fadd.d fa0, fa1, fa2, up
		fence wr, r
		csrwi fflags, 32
		csrr a0, 4096
		c.addi a0, 32
		c.lw t0, 0(a0)
		1: c.beqz t0, 1b
		1: j 1b+1
		1: .zero 4096; c.j 1b
		1: .zero 1 << 21; j 1b
		.option norvc; c.nop
		.option pop
		.option nothing
		.attribute arch, "rv32i"
		.insn r 0x33, 8, 0, a0, a1, a2
		.insn 2, 0x13`, "\n")...)
}
