package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
)

// Selector is what a Backend selects instructions with.
//
// Every use of a value is selected before its definition, and an instruction
// without effects is selected only if something asked for its register. So to
// fold an operand into its user, a Backend merely takes the operand's operands.
// It must not add to the IR.
type Selector struct {
	F       *ir.Func
	Options *Options

	// GlobalBase is for the Backend to keep a virtual register in, which it defines
	// by EmitAtEntry on first need. It is none at the start of each function.
	GlobalBase asm.Reg

	selection
}

// Inst returns the instruction of v.
func (s *Selector) Inst(v ir.Value) *ir.Inst { return &s.F.Insts[v] }

// Emit appends an instruction.
func (s *Selector) Emit(in asm.Inst) {
	in.Pos = s.pos
	s.buffer = append(s.buffer, in)
}

// EmitAtEntry puts an instruction at the function's start, after the parameters are taken.
func (s *Selector) EmitAtEntry(in asm.Inst) { s.atEntry = append(s.atEntry, in) }

// Unsupported makes the compilation fail with a message that what is not supported.
func (s *Selector) Unsupported(what string) {
	if s.err == nil {
		s.err = &Error{s.pos, diag.UnsupportedByTarget, []any{what, s.fn.target.Triple}}
	}
}

// Temp returns a new virtual register.
func (s *Selector) Temp(t ir.Type) asm.Reg {
	s.fn.vregs = append(s.fn.vregs, vreg{typ: t})
	return firstVirtual + asm.Reg(len(s.fn.vregs)-1)
}

// Def returns the register in which the code for v must leave it. That code
// may write the register several times.
func (s *Selector) Def(v ir.Value) asm.Reg {
	info := &s.values[v]
	if info.reg == 0 {
		info.reg = s.Temp(s.F.Type(v))
	}
	return info.reg
}

// DefPair is Def for a value of a split type.
func (s *Selector) DefPair(v ir.Value) (low, high asm.Reg) {
	info := &s.values[v]
	if info.reg == 0 {
		info.reg = s.Temp(s.F.Module.Ptr)
		s.Temp(s.F.Module.Ptr)
	}
	return info.reg, info.reg + 1
}

// Needed reports whether anything takes the register or home of v. It is known
// when v is selected.
func (s *Selector) Needed(v ir.Value) bool { return s.values[v].reg != 0 }

// Use returns a register that holds v, and that must not be written. For a
// floating value it may emit instructions, which keep the condition flags.
func (s *Selector) Use(v ir.Value) asm.Reg {
	for {
		switch in := s.Inst(v); {
		case in.Op.Floats():
			return s.useFloating(v)
		case (in.Op == ir.OpTrunc || in.Op == ir.OpHigh) && s.fn.target.IsSplit(s.F.Type(in.A)):
			low, high := s.UsePair(in.A)
			if in.Op == ir.OpHigh {
				return high
			}
			return low
		case in.Op >= ir.OpSext && in.Op <= ir.OpTrunc && s.backend.IsFree(s.F, v):
			v = in.A
		default:
			return s.Def(v)
		}
	}
}

// UsePair is Use for a value of a split type. Such an operand is always an
// OpConcat, whose halves a Backend may also look at by itself.
func (s *Selector) UsePair(v ir.Value) (low, high asm.Reg) {
	if in := s.Inst(v); in.Op == ir.OpConcat {
		return s.Use(in.A), s.Use(in.B)
	}
	return s.DefPair(v)
}

// Move copies one register to another of the same class.
func (s *Selector) Move(t ir.Type, dst, src asm.Reg) {
	s.Emit(asm.Inst{Op: asm.Copy, Cond: uint8(t), R: [4]asm.Reg{dst, src}})
}

// CopyTo puts v into dst, which may be physical.
func (s *Selector) CopyTo(dst asm.Reg, v ir.Value) {
	if s.F.Op(v).Floats() {
		s.materialize(dst, v)
	} else {
		s.Move(s.F.Type(v), dst, s.Use(v))
	}
}

// Uses returns how often v is an operand.
func (s *Selector) Uses(v ir.Value) int { return int(s.uses[v]) }

// Foldable reports whether it pays to compute v as part of the instruction being
// selected: nothing else uses it, and it is in the same block. For a load it
// also says that memory cannot change in between.
func (s *Selector) Foldable(v ir.Value) bool {
	if s.uses[v] != 1 || s.F.BlockOf(v) != s.block {
		return false
	}
	in := s.Inst(v)
	return in.Op != ir.OpLoad || !in.HasEffect() && s.values[v].epoch == s.values[s.root].epoch
}

// Match returns the instruction of v if that is a Foldable op, or else nil.
func (s *Selector) Match(v ir.Value, op ir.Op) *ir.Inst {
	if in := s.Inst(v); in.Op == op && s.Foldable(v) {
		return in
	}
	return nil
}

// Condition returns a comparison that holds when the integer v is not zero:
// v's own, if it is worth doing here, or else one of v with zero.
func (s *Selector) Condition(v ir.Value) (c ir.Cond, x, y ir.Value) {
	in := s.Inst(v)
	if in.Op == ir.OpCmp && s.F.BlockOf(v) == s.block {
		return in.Cond(), in.A, in.B
	}
	return ir.Ne, v, s.zero[in.Type]
}

// InLoop reports whether the current block is known to lie in a loop.
func (s *Selector) InLoop() bool { return s.machineBlock(s.block).loop >= 0 }

// Succ returns the label of the current block's successor number i.
func (s *Selector) Succ(i int) asm.Sym { return BlockLabel(s.F.Succs(s.block)[i]) }

// BlockLabel returns the label of a block.
func BlockLabel(b ir.BlockID) asm.Sym { return asm.LabelSym(int32(b)) }

// JumpTo emits a jump to successor number i.
func (s *Selector) JumpTo(i int) { s.Emit(asm.Inst{Op: asm.Jump, Sym: s.Succ(i)}) }

// JumpTable returns the label of a new JumpTable of the current block's successors.
func (s *Selector) JumpTable() asm.Sym {
	code := s.fn.code
	table := JumpTable{code.newLabel(), make([]asm.Sym, len(s.F.Succs(s.block)))}
	for i := range table.Entries {
		table.Entries[i] = s.Succ(i)
	}
	code.Tables = append(code.Tables, table)
	return table.Label
}

// Literal returns the label of a read-only constant of 4, 8 or 16 bytes.
func (s *Selector) Literal(size int, low, high uint64) asm.Sym {
	code := s.fn.code
	label := code.newLabel()
	code.Literals = append(code.Literals, Literal{label, size, [2]uint64{low, high}})
	return label
}

// Symbol returns a symbol of the module. In instructions it is asm.Sym(id).
func (s *Selector) Symbol(id ir.SymbolID) *ir.Symbol { return s.F.Module.Symbols[id] }

// IsLocal is Options.IsLocal for a symbol of the module.
func (s *Selector) IsLocal(id ir.SymbolID) bool { return s.Options.IsLocal(s.Symbol(id)) }

// Helper returns one of the target's Helpers.
func (s *Selector) Helper(name string) asm.Sym { return asm.Sym(s.F.Module.Lookup(name)) }

// Frame returns the function's frame, on which a Backend may set Calls.
func (s *Selector) Frame() *Frame { return &s.fn.frame }

// Slot returns the frame object of a stack slot.
func (s *Selector) Slot(id ir.SlotID) int32 {
	if s.slots[id] == 0 {
		s.slots[id] = s.fn.frame.addObject(s.F.Slots[id])
	}
	return s.slots[id]
}

// Scratch returns a frame object of 32 bytes, aligned to 16, whose contents
// last only through the code for one IR instruction.
func (s *Selector) Scratch() int32 {
	if s.scratch == 0 {
		s.scratch = s.fn.frame.addObject(ir.Slot{Size: 32, Align: 16})
	}
	return s.scratch
}

// Home stands for both Def and Use of a value whose type has no registers. It
// returns the frame object that holds it. Such values are never phis, and the
// Backend deals with their constants.
func (s *Selector) Home(v ir.Value) int32 {
	info := &s.values[v]
	if info.reg == 0 {
		slot := ir.Slot{Size: 16, Align: int32(s.fn.target.Model.LongDoubleAlign)}
		if in := s.Inst(v); in.Op == ir.OpParam {
			slot.Fixed, slot.Offset = true, s.F.Sig.Params[in.A].Loc.Offset
		}
		info.reg = asm.Reg(s.fn.frame.addObject(slot))
	}
	return int32(info.reg)
}
