package x86

import (
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// On i686 a call through the PLT would tie up ebx for the GOT's address, so
// position-independent code calls through the GOT itself.

func (x selector) call(v ir.Value) {
	sig := x.F.CallSig(v)
	if x.IsTailCall(v) {
		x.tailCall(v)
		return
	}
	call := x.callInstruction(v)
	x.EmitCall(v, call, x.passArguments(v))
	for i, result := range sig.Results {
		if !isX87(asm.Reg(result.Loc.Reg)) {
			continue
		}
		if r := x.resultOf(v, i); r != 0 {
			x.popFloat(r)
		} else {
			x.Emit(instRegs(opFstpRegister, st0, 0))
		}
	}
}

// directCall returns an instruction that names the callee of v, if one can.
func (x selector) directCall(op asm.Opcode, v ir.Value) (asm.Inst, bool) {
	callee := x.F.Callee(v)
	in := asm.Inst{Op: op, Sym: asm.Sym(callee)}
	if callee == 0 || x.isDirect(callee, 0) {
		return in, callee != 0
	}
	in.Mod = modPLT
	return in, x.word == 8
}

func (x selector) callInstruction(v ir.Value) asm.Inst {
	target, pop := x.F.List(v)[0], x.F.CallSig(v).CalleePop
	in, isDirect := x.directCall(opCall, v)
	switch {
	case pop != 0:
		if !isDirect {
			in = instRegs(0, x.Use(target), 0)
		}
		in.Op, in.Disp = opCallPopping, pop
	case isDirect:
	case in.Sym != 0:
		in = instTo(opCallIndirect, x.gotEntry(ir.SymbolID(in.Sym), modGOT), 0)
	default:
		in = instTo(opCallIndirect, x.source(target, x.word), 0)
	}
	return in
}

// passArguments also tells a variadic callee on x86-64, in al, how many vector
// registers hold arguments.
func (x selector) passArguments(v ir.Value) asm.RegSet {
	regs := x.PassArguments(v)
	if x.word == 4 || !x.F.CallSig(v).Variadic {
		return regs
	}
	x.Emit(moveImmediate(rax, int64((regs &^ (xmm0.Bit() - 1)).Len()), 4))
	return regs | rax.Bit()
}

// tailCall jumps to the callee. An indirect jump needs a register that neither
// holds an argument nor is restored by the epilogue; if regparm leaves none, it
// calls and returns after all.
func (x selector) tailCall(v ir.Value) {
	if jump, ok := x.directCall(opTailCall, v); ok {
		x.EmitWithEffects(jump, mach.Effects{Uses: x.passArguments(v)})
		return
	}
	sig, spare := x.F.CallSig(v), asm.SetOf(rax, rcx, rdx)
	if x.word == 8 {
		spare = r11.Bit()
	}
	if spare &^= registersOf(sig.Params); spare == 0 {
		call := x.callInstruction(v)
		x.EmitCall(0, call, x.passArguments(v))
		x.EmitWithEffects(asm.Inst{Op: opReturn}, mach.Effects{Uses: registersOf(sig.Results)})
		return
	}
	x.CopyTo(spare.First(), x.F.List(v)[0])
	x.EmitWithEffects(instRegs(opTailCallIndirect, spare.First(), 0), mach.Effects{Uses: x.passArguments(v)})
}

// registersOf returns the allocatable registers that the values travel in.
func registersOf(values []ir.Param) (regs asm.RegSet) {
	for _, p := range values {
		if r := asm.Reg(p.Loc.Reg); r != 0 && !isX87(r) {
			regs |= r.Bit()
		}
	}
	return regs
}

// resultOf returns the value that takes result number i of a call, or none.
func (x selector) resultOf(call ir.Value, i int) ir.Value {
	if x.F.Type(call) != ir.Tuple {
		return call
	}
	for r := x.F.Next(call); x.F.Op(r) == ir.OpResult; r = x.F.Next(r) {
		if int(x.Inst(r).B) == i {
			return r
		}
	}
	return 0
}

func (x selector) ret(v ir.Value) {
	sig := x.F.Sig
	if sig.CalleePop > math.MaxUint16 {
		x.Unsupported("a function that pops more than 65535 bytes of arguments")
	}
	for i, result := range slices.Backward(x.F.List(v)) {
		if isX87(asm.Reg(sig.Results[i].Loc.Reg)) {
			x.pushX87(result, x87Depth)
		}
	}
	x.EmitReturn(v, asm.Inst{Op: opReturn, Disp: sig.CalleePop})
}
