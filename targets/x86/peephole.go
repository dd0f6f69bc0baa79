package x86

import "github.com/ccc/ccc/compiler/asm"

// The choices here wait for allocation, since they depend on which registers
// are the same and on whether the flags are live.

func traitsOf(in *asm.Inst) asm.Traits { return forms[in.Op].Traits }

// emit appends a final instruction, and notes what the flags then describe.
func (l *lowering) emit(in asm.Inst) {
	l.out.Emit(in)
	switch f, r := &forms[in.Op], l.flagsFrom.R[0]; {
	case f.Traits&flagsOfResult != 0:
		l.flagsFrom = in
	case r != 0 && (f.Traits&writesFlags != 0 || in.Op < firstFamily || writes(&in, r)):
		l.flagsFrom = asm.Inst{}
	}
}

func writes(in *asm.Inst, r asm.Reg) bool {
	f := &forms[in.Op]
	return in.R[0] == r && f.Roles[0]&asm.Def != 0 || in.R[1] == r && f.Roles[1]&asm.Def != 0 || f.Defs.Has(r)
}

// flagsLiveAt reports whether the flags matter ahead of instruction number i,
// which is never less than in the call before.
func (l *lowering) flagsLiveAt(i int) bool {
	if l.flagEvent < i {
		l.flagEvent = i
		for l.flagEvent < len(l.insts) && traitsOf(&l.insts[l.flagEvent])&(readsFlags|writesFlags) == 0 {
			l.flagEvent++
		}
	}
	return l.flagEvent < len(l.insts) && traitsOf(&l.insts[l.flagEvent])&readsFlags != 0
}

// peek returns the instruction that is n after the next, or an empty one.
func (l *lowering) peek(n int) asm.Inst {
	if l.next+n >= len(l.insts) {
		return asm.Inst{}
	}
	return l.insts[l.next+n]
}

// improve emits something better than in, and reports whether it did.
func (l *lowering) improve(in *asm.Inst) bool {
	f, dst := &forms[in.Op], in.R[0]
	isZero := dst != 0 && in.Imm == 0 && in.Sym == 0
	switch family := familyOf(in.Op); {
	case family == opMov+fromImmediate && isZero && !l.flagsLiveAt(l.next):
		l.emit(instRegs(sized(opXor, 4), dst, dst))
	case family == opCmp+fromImmediate && isZero:
		if !l.flagsHoldTest(in) {
			l.emitComparison(instRegs(sized(opTest, int(f.Size)), dst, dst))
		}
	case family == opShl && in.Imm == 1 && dst != 0:
		l.emit(instRegs(sized(opAdd, int(f.Size)), dst, dst))
	case family == opAdd+fromImmediate && l.out.Options.ForSize:
		return l.step(in)
	case in.Op == opMovaps && dst == in.R[1]:
	case family == opLea:
		return l.shortenLea(in)
	case f.Traits&mergesXMM != 0 && dst != in.R[1]:
		l.emit(instRegs(opXorps, dst, dst))
		l.emit(*in)
	case f.Traits&(writesFlags|readsFlags|asm.Call) == writesFlags && f.Roles[0]&asm.Def == 0 && f.Uses == 0:
		l.emitComparison(*in)
	default:
		return false
	}
	return true
}

// flagsHoldTest reports whether the flags already serve for a comparison with
// zero. Selection leaves in its Cond the condition that will be asked.
func (l *lowering) flagsHoldTest(cmp *asm.Inst) bool {
	from, c := &forms[l.flagsFrom.Op], condition(cmp.Cond)&^1
	return l.flagsFrom.R[0] == cmp.R[0] && from.Size == forms[cmp.Op].Size &&
		(from.Traits&flagsAsTest != 0 || c == ccE || c == ccS)
}

// emitComparison clears the register of a set that follows ahead of the
// comparison, instead of extending its byte afterwards.
func (l *lowering) emitComparison(cmp asm.Inst) {
	set, extend := l.peek(0), l.peek(1)
	r := set.R[0]
	if set.Op != opSet || r == 0 || extend.Op != sized(opMovzb, 4) || extend.R != [4]asm.Reg{r, r} ||
		cmp.R[0] == r || cmp.R[1] == r || cmp.R[asm.Base] == r || cmp.R[asm.Index] == r {
		l.emit(cmp)
		return
	}
	l.emit(instRegs(sized(opXor, 4), r, r))
	l.emit(cmp)
	l.emit(set)
	l.next += 2
}

// fuseCopy joins a copy and the addition or small shift after it into a lea.
func (l *lowering) fuseCopy(dst, src asm.Reg) bool {
	op := l.peek(0)
	size := int(forms[op.Op].Size)
	if op.R[0] != dst || size < 4 || op.Sym != 0 {
		return false
	}
	var sum operand
	switch family := familyOf(op.Op); {
	case family == opAdd && op.R[1] != dst && op.R[1] != rsp:
		sum = indexed(src, op.R[1], 0)
	case family == opAdd+fromImmediate:
		sum = at(src, int32(op.Imm))
	case family == opSub+fromImmediate && fitsInt32(-op.Imm):
		sum = at(src, int32(-op.Imm))
	case family == opShl && op.Imm == 1 && src != rsp:
		sum = indexed(src, src, 0)
	case family == opShl && op.Imm <= 3 && src != rsp && !l.out.Options.ForSize:
		sum = indexed(0, src, uint8(op.Imm))
	default:
		return false
	}
	if l.flagsLiveAt(l.next + 1) {
		return false
	}
	l.next++
	l.emit(inst(sized(opLea, size), dst, sum))
	return true
}

// step turns an addition of one or minus one into the shorter instruction that
// makes no carry.
func (l *lowering) step(add *asm.Inst) bool {
	if add.Imm != 1 && add.Imm != -1 || l.flagsLiveAt(l.next) {
		return false
	}
	in, family := *add, opInc
	if in.Imm < 0 {
		family = opDec
	}
	in.Op = sized(family, int(forms[in.Op].Size))
	l.emit(in)
	return true
}

// shortenLea turns the address of a bare register into a move.
func (l *lowering) shortenLea(in *asm.Inst) bool {
	if in.R[asm.Base] == 0 || in.R[asm.Index] != 0 || in.Sym != 0 || in.Disp != 0 {
		return false
	}
	l.emit(instRegs(sized(opMov, int(forms[in.Op].Size)), in.R[0], in.R[asm.Base]))
	return true
}
