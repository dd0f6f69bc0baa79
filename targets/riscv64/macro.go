package riscv64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

// macro is a pseudo-instruction of several instructions. They are the very ones
// of GNU as, since hand-written code may count on their size.
type macro struct {
	operands format
	expand   func(expander)
}

// expander has a macro's operands.
type expander struct {
	dialect *dialect
	p       *gas.Parser
	asm.Inst
}

var fmtAddressOf = format{rd(general), other(farLabel)}

// macroOf returns the macro to try when none of a mnemonic's rows fits.
func macroOf(mnemonic string, rows []asm.Opcode) (m macro, ok bool) {
	addressOf := func(op asm.Opcode, mod uint8) macro {
		return macro{fmtAddressOf, func(x expander) { x.viaPC(op, mod, x.R[0]) }}
	}
	extension := func(width int64, back asm.Opcode) macro {
		return macro{fmtUnary, func(x expander) {
			x.emit(instImm(opSlli, x.R[0], x.R[1], 64-width))
			x.emit(instImm(back, x.R[0], x.R[0], 64-width))
		}}
	}
	switch mnemonic {
	case "li":
		return macro{fmtLi, expander.loadImmediate}, true
	case "la":
		return macro{fmtAddressOf, expander.loadAddress}, true
	case "lla":
		return addressOf(opAddi, modPCHigh), true
	case "lga":
		return addressOf(opLd, modGOTHigh), true
	case "la.tls.ie":
		return addressOf(opLd, modTLSOffsetHigh), true
	case "la.tls.gd":
		return addressOf(opAddi, modTLSIndexHigh), true
	case "sext.b":
		return extension(8, opSrai), true
	case "sext.h":
		return extension(16, opSrai), true
	case "zext.h":
		return extension(16, opSrli), true
	case "zext.w":
		return extension(32, opSrli), true
	}
	if rows == nil || rows[0] < opLb || rows[0] > opFsw {
		return macro{}, false
	}
	op := rows[0]
	if op <= opLwu {
		return addressOf(op, modPCHigh), true
	}
	operands := format{forms[op].operands[0], other(farLabel), rs1(general, 1)}
	return macro{operands, func(x expander) { x.viaPC(op, modPCHigh, x.R[1]) }}, true
}

func (x expander) emit(in asm.Inst) { x.dialect.emit(x.p, in) }

// viaPC emits an auipc into via, and op with the low half.
func (x expander) viaPC(op asm.Opcode, mod uint8, via asm.Reg) {
	label := x.p.Here()
	x.emit(asm.Inst{Op: opAuipc, R: [4]asm.Reg{via}, Sym: x.Sym, Disp: x.Disp, Mod: mod})
	x.emit(asm.Inst{Op: op, R: [4]asm.Reg{x.R[0], via, asm.Base: via}, Sym: label, Mod: modPCLow})
}

func (x expander) loadAddress() {
	if x.dialect.noGOT {
		x.viaPC(opAddi, modPCHigh, x.R[0])
		return
	}
	// A GOT entry is that of a symbol alone, so an offset is added afterwards.
	offset := int64(x.Disp)
	x.Disp = 0
	if x.viaPC(opLd, modGOTHigh, x.R[0]); offset != 0 {
		x.emit(instImm(opAddi, x.R[0], x.R[0], offset))
	}
}

func (x expander) loadImmediate() {
	if x.Sym != 0 {
		x.p.Fail("'li' needs a constant")
	}
	x.build(x.R[0], x.Imm)
}

// build is constantSteps as GNU as has it, which is sometimes longer.
func (x expander) build(dst asm.Reg, k int64) {
	low, add, source := lowImm(k), opAddiw, dst
	switch {
	case !asm.FitsSigned(k, 32):
		shift := int64(bits.TrailingZeros64(uint64(k - low)))
		x.build(dst, (k-low)>>shift)
		x.emit(instImm(opSlli, dst, dst, shift))
		add = opAddi
	case low != k:
		x.emit(instImm(opLui, dst, 0, upperImmOf(k)))
	default:
		source = zero
	}
	if low != 0 || source == zero {
		x.emit(instImm(add, dst, source, low))
	}
}
