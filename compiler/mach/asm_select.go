package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// An asm statement becomes one asm.Inline instruction, with copies before and
// after it. Its registers are the allocator's operands like any others, though
// kept outside the instruction, since there may be many (see function.operands).
//
// The allocator places operands greedily and knows no classes narrower than a
// type's. So an operand of a narrower class gets its physical register here, and
// so do all operands of a statement that wants so many that greed could fail.

// asmOperand is an operand while its statement is selected. An output has taken
// over the input that is tied to it.
type asmOperand struct {
	source ir.AsmOperand
	asmChoices
	in, out ir.Value
	isOut   bool
	typ     ir.Type // of each of its registers
	AsmOperand
}

// role returns what the statement does with the operand's registers.
func (o *asmOperand) role() (role asm.Role) {
	if o.in != 0 || o.Kind == AsmMemory {
		role = asm.Use
	}
	if o.isOut && o.Kind == AsmRegister {
		role |= asm.Def
		if o.early && o.in == 0 {
			role |= asm.Early
		}
	}
	return role
}

func (s *Selector) selectAsm(v ir.Value) {
	source, target := s.F.Asms[s.Inst(v).C], s.fn.target
	operands := s.asmOperands(v, source)
	s.chooseAlternative(operands)
	s.tie(operands)
	clobbers := s.clobbers(source)
	for i := range operands {
		s.placeOperand(i, &operands[i])
	}
	if s.err != nil {
		return
	}
	special := specialOperands(operands)
	if len(special) > 0 {
		target.InlineAsm.Enter(s, special)
	}
	if s.assignRegisters(operands, clobbers, source.Template == ""); s.err != nil {
		return
	}
	for _, first := range [2]bool{true, false} {
		for i := range operands {
			if o := &operands[i]; s.needsTemporary(o) == first {
				s.loadOperand(o)
			}
		}
	}
	s.emitStatement(source, operands, clobbers)
	s.storeOperands(operands)
	if len(special) > 0 {
		target.InlineAsm.Leave(s, special, clobbers)
	}
}

func (s *Selector) asmOperands(v ir.Value, source *ir.Asm) []asmOperand {
	operands := make([]asmOperand, len(source.Operands))
	for i, from := range source.Operands {
		o := &operands[i]
		o.source, o.Size, o.isOut = from, int(from.Size), from.Result >= 0
		if from.Input >= 0 {
			o.in = s.F.List(v)[from.Input]
		}
		for r := s.F.Next(v); s.F.Op(r) == ir.OpResult; r = s.F.Next(r) {
			if int32(s.Inst(r).B) == from.Result {
				o.out = r
			}
		}
	}
	return operands
}

func (s *Selector) tie(operands []asmOperand) {
	for i := range operands {
		switch o, to := &operands[i], operands[i].tiedTo; {
		case to < 0:
		case to >= i || o.isOut || !operands[to].isOut && !operands[to].source.Memory:
			s.failAsm("operand %d is tied to one that is no output", i)
		case operands[to].source.Memory:
			o.in = 0
		case operands[to].in != 0:
			s.failAsm("two inputs are tied to operand %d", to)
		default:
			operands[to].in, o.in = o.in, 0
		}
	}
}

func (s *Selector) clobbers(source *ir.Asm) (set asm.RegSet) {
	frame, target := &s.fn.frame, s.fn.target
	for _, name := range source.Clobbers {
		if name == "memory" || name == "cc" || slices.Contains(target.InlineAsm.Untracked, name) {
			continue
		}
		r, columns := s.namedRegister(name), target.ISA.Unwind.DwarfRegs
		s.checkNotFramePointer(r)
		if set |= r.Bit(); int(r) < len(columns) && columns[r] == target.ISA.Unwind.ReturnColumn {
			frame.Calls = true // so that the return address is saved
		}
	}
	return set
}

func (s *Selector) checkNotFramePointer(r asm.Reg) {
	if r == s.fn.target.Registers.FramePointer && s.fn.frame.HasPointer {
		s.failAsm("'%s' is the frame pointer here, and cannot be used", s.fn.target.ISA.RegNames[r])
	}
}

// placeOperand decides on the kind of an operand, and gives it virtual registers.
func (s *Selector) placeOperand(number int, o *asmOperand) {
	value := o.out
	if value == 0 {
		value = o.in
	}
	t := s.F.Type(value)
	if o.source.Register != "" && o.registers != 0 && !o.source.Memory {
		o.registers, o.constant, o.symbol, o.memory = s.namedRegister(o.source.Register).Bit(), false, false, false
	}
	switch {
	case o.tiedTo >= 0:
	case o.source.Memory:
		o.Kind, o.Inst, o.in = AsmMemory, s.asmAddress(o.in, o.source.Register), 0
	case o.constant && !o.isOut:
		o.Kind, o.in = AsmInteger, 0
		o.Imm, _ = s.asmInteger(value)
	case o.symbol && !o.isOut:
		in := s.Inst(value)
		if o.Kind, o.in, o.Sym = AsmSymbol, 0, BlockLabel(ir.BlockID(in.A)); in.Op == ir.OpSymAddr {
			o.Sym, o.Disp = asm.Sym(in.Symbol()), int32(in.Int())
		}
	case t != ir.F80 && s.giveRegisters(o, t):
		o.special = ""
	case o.special != "":
	case o.memory && s.fn.target.InlineAsm.Address != nil:
		s.placeInFrame(o)
	case o.registers != 0:
		s.failAsm("operand %d does not fit the registers of '%s'", number, o.source.Constraint)
	default:
		s.failAsm("operand %d is not what its constraint '%s' asks for", number, o.source.Constraint)
	}
}

func (s *Selector) asmAddress(v ir.Value, segment string) asm.Inst {
	if address := s.fn.target.InlineAsm.Address; address != nil {
		return address(s, v, segment)
	}
	return asm.Inst{R: [4]asm.Reg{asm.Base: s.Use(v)}}
}

func (s *Selector) placeInFrame(o *asmOperand) {
	o.Kind, o.Inst, o.special = AsmMemory, asm.Inst{Frame: s.fn.frame.addSpillSlot(16)}, ""
	if o.in != 0 && s.F.Type(o.in) == ir.F80 || o.out != 0 && s.F.Type(o.out) == ir.F80 {
		o.special = SpecialInFrame
	}
}

// giveRegisters finds a type that both holds the bits of t and has registers
// that the operand allows, or else two of the pointer's type.
func (s *Selector) giveRegisters(o *asmOperand, t ir.Type) bool {
	regs, ptr := &s.fn.target.Registers, s.F.Module.Ptr
	allowed := o.registers
	if allowed.Len() == 1 && allowed&s.allocatable == 0 {
		allowed = asm.SetOf(regs.ByType[ptr]...) // a reserved register
	}
	for _, o.typ = range [...]ir.Type{t, ir.I32, ir.I64, ir.F32, ir.F64, ir.F128, ptr} {
		class := asm.SetOf(regs.ByType[o.typ]...)
		if class&allowed == 0 || o.typ.Size() != t.Size() && (o.typ != ptr || 2*ptr.Size() != t.Size()) {
			continue
		}
		if allowed == o.registers {
			o.registers &= class
		}
		if bytes := o.registers & regs.Restricted; o.Size == 1 && bytes != 0 {
			o.registers = bytes
		}
		if o.R[0] = s.Temp(o.typ); o.typ.Size() < t.Size() {
			o.R[1] = s.Temp(o.typ)
		}
		return true
	}
	return false
}

// SpecialInFrame is the code of a SpecialOperand whose type has no registers,
// and that the statement finds in a frame object.
const SpecialInFrame = "frame"

func specialOperands(operands []asmOperand) (special []SpecialOperand) {
	for i := range operands {
		if o := &operands[i]; o.special != "" && o.tiedTo < 0 && (o.in != 0 || o.isOut) {
			special = append(special, SpecialOperand{o.special, o.in, o.out, &o.AsmOperand})
		}
	}
	return special
}

// pieceType returns the type of the registers that hold v.
func (s *Selector) pieceType(v ir.Value) ir.Type {
	if s.fn.target.IsSplit(s.F.Type(v)) {
		return s.F.Module.Ptr
	}
	return s.F.Type(v)
}

func (s *Selector) loadOperand(o *asmOperand) {
	if o.in == 0 || o.special != "" || s.F.Op(o.in) == ir.OpUndef && !o.R[0].IsVirtual() {
		return
	}
	from := [2]asm.Reg{}
	switch t := s.pieceType(o.in); {
	case t != s.F.Type(o.in):
		from[0], from[1] = s.UsePair(o.in)
	case o.Kind == AsmRegister && o.R[1] == 0 && (t == o.typ || t.IsInt() && o.typ.IsInt()):
		if o.R[0] != s.fn.target.Registers.StackPointer {
			s.CopyTo(o.R[0], o.in)
		}
		return
	default:
		from[0] = s.Use(o.in)
	}
	s.transfer(o.typ, [2]asm.Reg(o.R[:]), s.pieceType(o.in), from, o.Frame)
}

// storeOperands takes the outputs, those in physical registers first.
func (s *Selector) storeOperands(operands []asmOperand) {
	for _, physical := range [2]bool{true, false} {
		for i := range operands {
			o := &operands[i]
			if o.out == 0 || o.special != "" || !s.Needed(o.out) || physical != (o.R[0] != 0 && !o.R[0].IsVirtual()) {
				continue
			}
			var to [2]asm.Reg
			if s.pieceType(o.out) != s.F.Type(o.out) {
				to[0], to[1] = s.DefPair(o.out)
			} else {
				to[0] = s.Def(o.out)
			}
			if op := s.fn.target.InlineAsm.Normalize; op != asm.Nop && o.typ == ir.I32 && s.F.Type(o.out) == ir.I32 {
				s.Emit(asm.Inst{Op: op, R: [4]asm.Reg{to[0], o.R[0]}})
			} else {
				s.transfer(s.pieceType(o.out), to, o.typ, [2]asm.Reg(o.R[:]), o.Frame)
			}
		}
	}
}

// transfer moves bits from up to two registers to up to two others: directly if
// they are of one type, and else through a frame object, which may be given.
func (s *Selector) transfer(toType ir.Type, to [2]asm.Reg, fromType ir.Type, from [2]asm.Reg, object int32) {
	if object == 0 && toType == fromType && (to[1] == 0) == (from[1] == 0) {
		if s.Move(toType, to[0], from[0]); to[1] != 0 {
			s.Move(toType, to[1], from[1])
		}
		return
	}
	if object == 0 {
		object = s.fn.frame.addSpillSlot(16)
	}
	access := func(op asm.Opcode, t ir.Type, regs [2]asm.Reg) {
		for i, r := range regs {
			if r != 0 {
				s.Emit(asm.Inst{Op: op, Cond: uint8(t), R: [4]asm.Reg{r}, Frame: object, Disp: int32(i * t.Size())})
			}
		}
	}
	access(asm.Spill, fromType, from)
	access(asm.Reload, toType, to)
}

func (s *Selector) emitStatement(source *ir.Asm, operands []asmOperand, clobbers asm.RegSet) {
	a := &AsmStatement{source: source}
	effects := Effects{Defs: clobbers & s.allocatable, Early: clobbers & s.allocatable}
	for i := range operands {
		o := &operands[i]
		a.operands, a.tiedTo = append(a.operands, o.AsmOperand), append(a.tiedTo, o.tiedTo)
		for _, r := range o.R {
			switch role := o.role(); {
			case r.IsVirtual():
				a.regs, a.roles = append(a.regs, r), append(a.roles, role)
			case r != 0 && s.allocatable.Has(r):
				if role&asm.Use != 0 && s.F.Op(o.in) == ir.OpUndef {
					role = asm.EarlyDef
				}
				effects.add(r, role)
			}
		}
	}
	a.placed = make([]asm.Reg, len(a.regs))
	s.EmitWithEffects(asm.Inst{Op: asm.Inline, Disp: int32(len(s.fn.code.Asms))}, effects)
	s.fn.code.Asms = append(s.fn.code.Asms, a)
}

// selectAsmGoto emits the edges of an asm statement with labels.
func (s *Selector) selectAsmGoto() {
	for i := 1; i < len(s.F.Succs(s.block)); i++ {
		s.Emit(asm.Inst{Op: asm.InlineExit, Sym: s.Succ(i)})
	}
	s.JumpTo(0)
}
