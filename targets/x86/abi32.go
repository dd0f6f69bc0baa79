package x86

import (
	"slices"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// convention32 is the System V calling convention for i386, with gcc's regparm,
// fastcall and stdcall. Without those, only vectors travel in registers.
type convention32 struct{}

var (
	regparmRegs  = [...]asm.Reg{rax, rdx, rcx}
	fastcallRegs = [...]asm.Reg{rcx, rdx}
)

const vectorArgumentRegs32 = 3

// Plan implements abi.Convention.
func (convention32) Plan(call *abi.Call) *abi.Plan {
	p := abi.NewPlan(call)
	var free []asm.Reg
	switch {
	case call.Variadic:
	case call.FastCall:
		free = fastcallRegs[:]
	default:
		free = regparmRegs[:min(call.RegParm, len(regparmRegs))]
	}

	switch {
	case call.Result == nil || returnInRegisters32(p, call.Result):
	case len(free) > 0:
		returnInMemory(p, ir.I32, inReg(free[0]))
		free = free[1:]
	default:
		returnInMemory(p, ir.I32, p.Stack(4, 4, 4))
		if call.RegParm == 0 && !call.FastCall {
			p.Sig.CalleePop = 4
		}
	}

	for i, t := range call.Params {
		words := registerWords(t)
		switch {
		case t.Size == 0 && call.FastCall && !call.Variadic:
			p.Stack(0, stackAlign32(t), 4)
		case t.Size == 0:
		case t.Kind == abi.Vector && t.Size == 16 && !call.Variadic && p.FloatRegs < vectorArgumentRegs32:
			p.AddPiece(i, abi.Piece{Size: 16}, ir.Param{Type: ir.F128, Loc: inReg(xmm0 + asm.Reg(p.FloatRegs))})
			p.FloatRegs++
		case words == 0 || words > len(free) || call.FastCall && (words > 1 || t.Kind != abi.Scalar):
			passOnStack(p, i, t, ir.I32, stackAlign32(t))
		default:
			assignWords(t, free, func(piece abi.Piece, param ir.Param) { p.AddPiece(i, piece, param) })
		}
		free = free[min(words, len(free)):]
	}
	if (call.FastCall || call.StdCall) && !call.Variadic {
		p.Sig.CalleePop = p.Sig.StackSize
	}
	return p
}

// registerWords returns how many general registers an argument uses up, even if
// it then goes on the stack. gcc takes a struct of one float for that float.
func registerWords(t *abi.Type) int {
	if t = t.Unwrapped(); t.Kind == abi.Complex || t.Kind == abi.Vector || t.Scalar.IsFloat() {
		return 0
	}
	return int((t.Size + 3) / 4)
}

// assignWords spreads a value over the first of regs.
func assignWords(t *abi.Type, regs []asm.Reg, add func(abi.Piece, ir.Param)) {
	if t.Kind == abi.Scalar && t.Scalar == ir.I64 {
		add(abi.Piece{Size: 8}, ir.Param{Type: ir.I64, Loc: inReg(regs[0]), High: inReg(regs[1])})
		return
	}
	for offset := 0; offset < int(t.Size); offset += 4 {
		add(abi.Piece{Offset: offset, Size: min(4, int(t.Size)-offset)}, ir.Param{Type: ir.I32, Loc: inReg(regs[offset/4])})
	}
}

// stackAlign32 returns 4, whatever the type asks for, unless it is or holds a
// value that is aligned like a vector register.
func stackAlign32(t *abi.Type) int {
	if t.FullAlign >= abi.MaxAlign && (!t.IsRecord() || holdsAlignedValue(t)) {
		return t.FullAlign
	}
	return 4
}

func holdsAlignedValue(t *abi.Type) bool {
	aligned := func(t *abi.Type) bool { return t.TypedefAlign >= abi.MaxAlign && holdsAlignedValue(t) }
	switch {
	case t.IsRecord():
		return slices.ContainsFunc(t.Members, func(m abi.Member) bool { return aligned(m.Type) })
	case t.Kind == abi.Array:
		return aligned(t.Elem)
	}
	return t.Scalar != ir.F80
}

func returnInRegisters32(p *abi.Plan, t *abi.Type) bool {
	whole := abi.Piece{Size: int(t.Size)}
	switch {
	case t.Kind == abi.Vector && t.Size == 16:
		p.AddResultPiece(whole, ir.Param{Type: ir.F128, Loc: inReg(xmm0)})
	case t.Kind == abi.Scalar && t.Scalar.IsFloat() && t.Scalar != ir.F128:
		p.AddResultPiece(whole, ir.Param{Type: t.Scalar, Loc: inReg(st0)})
	case !t.IsRecord() && t.Size <= 8:
		assignWords(t, resultRegs[:], p.AddResultPiece)
	default:
		return false
	}
	return true
}
