package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// The registers, each class in the order of its encoding. A general register
// goes by its 64-bit name at every width.
const (
	rax asm.Reg = iota + 1
	rcx
	rdx
	rbx
	rsp
	rbp
	rsi
	rdi
	r8
	r9
	r10
	r11
	r12
	r13
	r14
	r15

	xmm0 = r15 + 1
	st0  = xmm0 + 16
	st1  = st0 + 1
	rip  = st0 + 8  // only as the base of an address
	ah   = rip + 12 // ah, ch, dh and bh, which only assembly text names
)

// number returns what stands for r in an encoding.
func number(r asm.Reg) uint8 { return uint8(r-1) & 15 }

func isGeneral(r asm.Reg) bool { return r >= rax && r <= r15 }
func isXMM(r asm.Reg) bool     { return r >= xmm0 && r < st0 }
func isX87(r asm.Reg) bool     { return r >= st0 && r < rip }

var regNames = [...]string{
	rax: "rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi",
	"r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15",
	"xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7",
	"xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15",
	"st(0)", "st(1)", "st(2)", "st(3)", "st(4)", "st(5)", "st(6)", "st(7)", "rip",
	ah: "ah", "ch", "dh", "bh",
}

// narrowNames are those of the general registers' low parts, by size.
var narrowNames = [...][r15 + 1]string{
	1: {rax: "al", "cl", "dl", "bl", "spl", "bpl", "sil", "dil", "r8b", "r9b", "r10b", "r11b", "r12b", "r13b", "r14b", "r15b"},
	2: {rax: "ax", "cx", "dx", "bx", "sp", "bp", "si", "di", "r8w", "r9w", "r10w", "r11w", "r12w", "r13w", "r14w", "r15w"},
	4: {rax: "eax", "ecx", "edx", "ebx", "esp", "ebp", "esi", "edi", "r8d", "r9d", "r10d", "r11d", "r12d", "r13d", "r14d", "r15d"},
}

// regName returns the name of r as an operand of size bytes.
func regName(r asm.Reg, size int) string {
	if isGeneral(r) && size < 8 {
		return narrowNames[size][r]
	}
	return regNames[r]
}

func registers64() mach.Registers {
	general := []asm.Reg{rax, rdx, rcx, rsi, rdi, r8, r9, r10, r11, rbx, rbp, r14, r15, r13, r12}
	regs := registerFile(general, 16)
	regs.ByType[ir.I64] = general
	regs.CalleeSaved = asm.SetOf(rbx, rbp, r12, r13, r14, r15)
	regs.Restricted = asm.SetOf(general...)
	return regs
}

// registers32 restricts byte operands to the four registers that have a low byte.
func registers32() mach.Registers {
	regs := registerFile([]asm.Reg{rax, rdx, rcx, rbx, rsi, rdi, rbp}, 8)
	regs.CalleeSaved = asm.SetOf(rbx, rsi, rdi, rbp)
	regs.Restricted = asm.SetOf(rax, rcx, rdx, rbx)
	return regs
}

func registerFile(general []asm.Reg, xmmCount int) mach.Registers {
	xmm := asm.Run(xmm0, xmmCount)
	return mach.Registers{
		ByType:       [ir.NumTypes][]asm.Reg{ir.I32: general, ir.F32: xmm, ir.F64: xmm, ir.F128: xmm},
		StackPointer: rsp,
		FramePointer: rbp,
	}
}
