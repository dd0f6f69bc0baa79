package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// lowering makes a run of allocated instructions final.
type lowering struct {
	backend
	out   *mach.Emitter
	insts []asm.Inst
	next  int // the first of insts that is not yet taken

	flagEvent int      // the first from next on that reads or writes the flags, if it is not less than next
	flagsFrom asm.Inst // the operation whose result is in both its register and the flags, if any
}

// Lower implements mach.Backend.
func (b backend) Lower(e *mach.Emitter, insts []asm.Inst) {
	l := lowering{backend: b, out: e, insts: insts, flagEvent: -1}
	for l.next < len(insts) {
		in := &insts[l.next]
		l.next++
		if in.Pos != 0 {
			e.Pos = in.Pos
		}
		l.lower(in)
	}
}

func (l *lowering) lower(in *asm.Inst) {
	t := ir.Type(in.Cond)
	switch in.Op {
	case asm.Nop, asm.Undef:
	case asm.Copy:
		l.copy(t, in.R[0], in.R[1])
	case asm.Spill:
		l.emit(instTo(storeOp(t), operandOf(in), in.R[0]))
	case asm.Reload:
		l.emit(inst(loadOp(t), in.R[0], operandOf(in)))
	case asm.Jump:
		l.emit(asm.Inst{Op: opJmp, Sym: in.Sym})
	case opZeroXMM:
		l.emit(instRegs(opXorps, in.R[0], in.R[0]))
	case opGlobalBase:
		l.globalBase(in)
	case opCallPopping:
		l.callPopping(in)
	case opCallTLS:
		l.callTLS(in)
	case opReturn:
		if in.Disp == 0 {
			l.emit(asm.Inst{Op: opRet})
		} else {
			l.emit(asm.Inst{Op: opRetPopping, Imm: int64(in.Disp)})
		}
	default:
		if in.Op < firstFamily || !l.improve(in) {
			l.emit(*in)
		}
	}
}

func (l *lowering) copy(t ir.Type, dst, src asm.Reg) {
	switch {
	case dst == src:
	case isXMM(dst):
		l.emit(instRegs(opMovaps, dst, src))
	case !l.fuseCopy(dst, src):
		l.emit(instRegs(sized(opMov, t.Size()), dst, src))
	}
}

// globalBase reads the program counter by a call of the next instruction, which
// processors keep out of their prediction of returns.
func (l *lowering) globalBase(in *asm.Inst) {
	const popSize = 1
	here, size := l.out.NewLabel(), l.out.Frame.Size
	l.emit(asm.Inst{Op: opCall, Sym: here})
	noteDepth(l.out, size+int32(l.word))
	l.out.Label(here)
	l.emit(instRegs(opPop, in.R[0], 0))
	noteDepth(l.out, size)
	l.emit(asm.Inst{Op: sized(opAdd+fromImmediate, l.word), R: in.R, Sym: in.Sym, Mod: modGOTBase, Disp: popSize})
}

// callPopping takes back what the callee popped, before any spill code runs.
func (l *lowering) callPopping(in *asm.Inst) {
	if in.R[0] != 0 {
		l.emit(instRegs(opCallIndirect, in.R[0], 0))
	} else {
		l.emit(asm.Inst{Op: opCall, Sym: in.Sym})
	}
	size := l.out.Frame.Size
	noteDepth(l.out, size-in.Disp)
	l.adjustStack(l.out, opSub, in.Disp, size)
}

// callTLS emits the general dynamic sequence. Linkers rewrite it in place, so
// the ABI fixes every byte, the idle prefixes too.
func (l *lowering) callTLS(in *asm.Inst) {
	index := operand{Sym: in.Sym, Mod: modTLSIndex}
	call := asm.Inst{Op: opCall, Sym: asm.Sym(in.Disp), Mod: modPLT}
	if l.word == 4 {
		index.R[asm.Index] = rbx
		l.emit(inst(sized(opLea, 4), rax, index))
		l.emit(call)
		return
	}
	index.R[asm.Base] = rip
	for _, part := range [...]asm.Inst{
		{Op: opData16}, inst(sized(opLea, 8), rdi, index), {Op: opData16}, {Op: opData16}, {Op: opRex64}, call,
	} {
		l.emit(part)
	}
}
