package x86

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// match fits the operands of the text to one row.
type match struct {
	*codec
	row     textRow
	in      asm.Inst
	segment uint8 // a prefix that has no flag
}

// xmmPlaces returns which of a form's first two operands are vector registers.
func xmmPlaces(op asm.Opcode) [2]bool {
	switch family := familyOf(op); {
	case op >= numOpcodes:
		return [2]bool{}
	case op >= firstVectorOpcode:
		return [2]bool{vectorRowOf(op).isXMM(0), vectorRowOf(op).isXMM(1)}
	case family == opCvtsi2ss || family == opCvtsi2sd || family == opMovToXMM:
		return [2]bool{true, false}
	case family == opCvttss2si || family == opCvttsd2si || family == opMovFromXMM:
		return [2]bool{false, true}
	}
	isSSE := op >= opLoadFloat && op < opFld
	return [2]bool{isSSE, isSSE}
}

func (m *match) takes(ops []written) bool {
	if len(ops) > 0 || m.row.Name != "fnstsw" {
		var ok bool
		if ops, ok = m.withoutFixed(ops); !ok {
			return false
		}
	}
	n, format := len(ops), m.row.Format
	if format != fmtIndirect && slices.ContainsFunc(ops, func(o written) bool { return o.starred }) {
		return false
	}
	switch format {
	case fmtPlain:
		return n == 0
	case fmtRM, fmtRM8, fmtRM16, fmtRM32, fmtRM64:
		return m.pair(ops)
	case fmtMR:
		commutes := familyOf(m.in.Op) == opTest || familyOf(m.in.Op) == opXchg
		return m.pair(ops) || commutes && n == 2 && m.place(ops[0], 0) && m.place(ops[1], 1)
	case fmtRMI:
		return (n == 2 || n == 3) && m.immediate(ops[0], int(m.row.Size)) && m.place(ops[1], 1) && m.place(ops[n-1], 0)
	case fmtRMI8, fmtMRI8:
		return n == 3 && m.immediate(ops[0], 1) && m.pair(ops[1:])
	case fmtMRCL:
		return m.pair(ops) || n == 3 && ops[0].name == "cl" && m.pair(ops[1:])
	case fmtM, fmtO:
		return n == 1 && m.place(ops[0], 0)
	case fmtMI, fmtOI:
		return n == 2 && m.immediate(ops[0], int(m.row.Size)) && m.place(ops[1], 0)
	case fmtMI8:
		m.in.Imm = 1 // the count of a shift that names none
		return (n == 1 && m.row.Bits&0xff00 == 0 || n == 2 && m.immediate(ops[0], 1)) && m.place(ops[n-1], 0)
	case fmtMCL:
		return n == 2 && ops[0].name == "cl" && m.place(ops[1], 0)
	case fmtI8, fmtI16, fmtI32, fmtEnter:
		return m.immediates(ops)
	case fmtIndirect:
		return n == 1 && (ops[0].starred || !ops[0].isTarget()) && m.place(ops[0], 0)
	case fmtRelative:
		return n == 1 && m.target(ops[0])
	}
	return m.stackRegisters(ops)
}

// withoutFixed takes off the operands that the row names, and the third of a VEX encoding.
func (m *match) withoutFixed(ops []written) ([]written, bool) {
	if m.row.first != "" {
		if len(ops) == 0 || ops[0].name != m.row.first {
			return nil, false
		}
		ops = ops[1:]
	}
	if m.row.last != "" {
		if len(ops) == 0 || ops[len(ops)-1].name != m.row.last {
			return nil, false
		}
		ops = ops[:len(ops)-1]
	}
	if len(ops) == 3 && ops[0].reg == xmm0 && strings.Contains(m.row.Name, "blendv") {
		ops = ops[1:]
	}
	if m.row.vex <= vexNowhere {
		return ops, true
	}
	i := min(int(m.row.vex-vexFirst), 1)
	if i >= len(ops) || !isGeneral(ops[i].reg) || ops[i].size != int(m.row.Size) {
		return nil, false
	}
	m.in.Cond = uint8(ops[i].reg)
	return slices.Concat(ops[:i], ops[i+1:]), true
}

func (m *match) pair(ops []written) bool {
	return len(ops) == 2 && m.place(ops[0], 1) && m.place(ops[1], 0)
}

// place puts a register or memory at place k of the instruction.
func (m *match) place(o written, k int) bool {
	f := &m.row.Form
	isM := memoryPlace(f) == k
	switch {
	case o.kind == writtenMemory && isM && f.Traits&registerOnly == 0:
		m.memory(o)
		return true
	case o.kind != writtenRegister || isM && f.Traits&memoryOnly != 0:
		return false
	}
	m.in.R[k] = o.reg
	if xmmPlaces(m.in.Op)[k] {
		return isXMM(o.reg)
	}
	// An instruction that fills 32 bits from a vector clears the rest too.
	widens := o.size == 8 && (strings.Contains(f.Name, "movmsk") || f.Name == "pextrb" || f.Name == "pextrw")
	return o.size == operandSize(f, k, m.word) || widens
}

func (m *match) memory(o written) {
	in := &m.in
	in.R[asm.Base], in.R[asm.Index], in.Shift = o.base, o.index, o.shift
	in.Sym, in.Mod, in.Disp = o.sym, o.mod, int32(o.addend)
	if o.short {
		in.Flags |= prefixAddress
	}
	usual := "ds"
	if o.base == rsp || o.base == rbp {
		usual = "ss"
	}
	if prefix := prefixes[o.segment]; prefix.flag != 0 {
		in.Flags |= prefix.flag
	} else if o.segment != usual {
		m.segment = prefix.code
	}
}

// immediate takes the immediate of an operation on size bytes.
func (m *match) immediate(o written, size int) bool {
	m.in.Imm = narrowed(o.addend, size)
	if o.sym != 0 {
		m.in.Flags, m.in.Frame, m.in.Cond = m.in.Flags|secondSymbol, int32(o.sym), o.mod
	}
	if m.row.Format != fmtOI {
		size = min(size, 4)
	}
	return o.kind == writtenImmediate && asm.FitsSigned(m.in.Imm, 8*size)
}

// immediates takes the operands of a form that has no others.
func (m *match) immediates(ops []written) bool {
	switch format := m.row.Format; {
	case format == fmtEnter:
		ok := len(ops) == 2 && m.immediate(ops[1], 1) && m.immediate(ops[0], 2) && m.in.Flags&secondSymbol == 0
		if ok {
			m.in.Imm = m.in.Imm&0xffff | ops[1].addend<<16
		}
		return ok
	case len(ops) != 1:
		return false
	case format == fmtI16:
		return m.immediate(ops[0], 2)
	case format == fmtI32:
		return m.immediate(ops[0], m.word)
	case m.row.Size != 0:
		return m.immediate(ops[0], 1)
	}
	return m.immediate(ops[0], m.word) && ops[0].sym == 0 && fitsInt8(m.in.Imm)
}

// isTarget reports whether the operand is a bare expression.
func (o *written) isTarget() bool {
	return o.kind == writtenMemory && o.base == 0 && o.index == 0 && o.segment == ""
}

func (m *match) target(o written) bool {
	m.memory(o)
	return o.isTarget() && (o.mod == modNone || o.mod == modPLT)
}

// stackRegisters takes x87 registers. A missing one is st(1), or st(0) where the form has that.
func (m *match) stackRegisters(ops []written) bool {
	if slices.ContainsFunc(ops, func(o written) bool { return !isX87(o.reg) }) {
		return false
	}
	format := m.row.Format
	switch len(ops) {
	case 0:
		m.in.R[0] = st1
		return strings.Contains(m.row.Name, "com") || m.row.Name == "fxch" || format == fmtToST && strings.HasSuffix(m.row.Name, "p")
	case 1:
		m.in.R[0] = ops[0].reg
		return true
	case 2:
		other, top := ops[0].reg, ops[1].reg
		if format == fmtToST {
			other, top = top, other
		}
		m.in.R[0] = other
		return format != fmtST && top == st0
	}
	return false
}
