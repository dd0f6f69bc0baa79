package x86

import (
	"math/bits"
	"slices"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// convention64 is the System V calling convention for x86-64 (psABI 3.2.3).
//
// A value of at most 16 bytes is cut into eightbytes, and each gets a class
// from the fields that it holds. The class picks the kind of register. A value
// travels wholly in registers or wholly on the stack.
type convention64 struct{}

var argumentRegs64 = [...]asm.Reg{rdi, rsi, rdx, rcx, r8, r9}

const floatArgumentRegs64 = 8

type class uint8

const (
	noClass class = iota
	classSSE
	classSSEUp // the upper half of the register before
	classX87
	classX87Up
	classInteger
	classMemory
)

// merge returns the class of an eightbyte that holds fields of classes c and d.
func (c class) merge(d class) class {
	low, high := min(c, d), max(c, d)
	switch {
	case low == high || low == noClass || high >= classInteger:
		return high
	case high >= classX87:
		return classMemory
	}
	return classSSE
}

// classes describes the two eightbytes of a value.
type classes [2]class

var inMemory = classes{classMemory}

func classify(t *abi.Type) classes {
	if t.Size > 16 {
		return inMemory
	}
	return classifyAt(t, 0)
}

// classifyAt returns the classes of the eightbytes that a part of a value
// touches, beginning with the one that holds offset.
func classifyAt(t *abi.Type, offset int64) (c classes) {
	words := (offset%8 + t.Size + 7) / 8
	switch {
	case words == 0:
		return c
	case words > int64(len(c)):
		return inMemory
	case t.Kind == abi.Scalar || t.Kind == abi.Vector:
		return classifyScalar(t, offset)
	case t.Kind == abi.Complex:
		c = classifyAt(t.Elem, offset)
		c.add(classifyAt(t.Elem, offset+t.Elem.Size), (offset%8+t.Elem.Size)/8)
	case t.Kind == abi.Array && t.Len >= 0:
		// gcc looks at the first element alone, even if there is none.
		if c = classifyAt(t.Elem, offset); offset%8+t.Elem.Size <= 8 {
			c[1] = c[0]
		}
	}
	for i := range t.Members {
		m := &t.Members[i]
		c.add(classifyMember(t, m, offset+m.Offset), (offset%8+m.Offset)/8)
	}
	clear(c[words:])
	switch {
	case c[0] == classMemory || c[1] == classMemory || c[1] == classX87Up && c[0] != classX87:
		return inMemory
	case c[1] == classSSEUp && c[0] != classSSE:
		c[1] = classSSE
	}
	return c
}

func classifyScalar(t *abi.Type, offset int64) classes {
	first, second := classInteger, classInteger
	switch {
	case offset%t.Size != 0:
		return inMemory
	case t.Scalar == ir.F80:
		first, second = classX87, classX87Up
	case t.Scalar.IsFloat() || t.Kind == abi.Vector && t.Size >= 8:
		first, second = classSSE, classSSEUp
	}
	if t.Size <= 8 {
		second = noClass
	}
	return classes{first, second}
}

func classifyMember(record *abi.Type, m *abi.Member, offset int64) classes {
	size := int64(1) << bits.Len64(uint64(max(m.Size(), 1)-1))
	switch {
	case !m.BitField:
		return classifyAt(m.Type, offset)
	case record.Kind == abi.Union, int64(m.Width) == 8*size && m.Bit == 0 && m.Offset%size == 0 && !m.Packed:
		// These count as the least integer that holds them, which may be misaligned.
		return classifyScalar(&abi.Type{Size: size, Scalar: ir.I64}, offset)
	case m.Width == 0:
		return classes{}
	case offset%8+m.Size() > 8:
		return classes{classInteger, classInteger}
	}
	return classes{classInteger}
}

// add merges in the classes of a part that begins in eightbyte number first.
func (c *classes) add(part classes, first int64) {
	if part == inMemory {
		*c = inMemory
	}
	for i := first; i < int64(len(c)); i++ {
		c[i] = c[i].merge(part[i-first])
	}
}

// isEmpty reports whether t holds nothing but padding. Such a value takes no
// room on the stack, and is not returned.
func isEmpty(t *abi.Type) bool {
	if t.Kind == abi.Array {
		return t.Len <= 0 || isEmpty(t.Elem)
	}
	return t.IsRecord() && !slices.ContainsFunc(t.Members, func(m abi.Member) bool { return !m.Unnamed && !isEmpty(m.Type) })
}

// registers returns how many general and vector registers the value fills as an
// argument, and whether it can travel in registers at all.
func (c classes) registers() (ints, floats int, ok bool) {
	for _, part := range c {
		switch part {
		case classInteger:
			ints++
		case classSSE:
			floats++
		}
	}
	return ints, floats, c[0] != classMemory && c[0] != classX87
}

// piece returns the part of a value of type t that eightbyte i starts, and its
// type, which is Void if the eightbyte has no register of its own.
func (c classes) piece(t *abi.Type, i int) (abi.Piece, ir.Type) {
	piece := abi.Piece{Offset: 8 * i, Size: min(8, int(t.Size)-8*i)}
	switch {
	case c[i] == classInteger:
		return piece, ir.IntType(piece.Size)
	case c[i] != classSSE:
		return piece, ir.Void
	case i == 0 && c[1] == classSSEUp:
		return abi.Piece{Size: 16}, ir.F128
	case piece.Size <= 4:
		return piece, ir.F32
	}
	return piece, ir.F64
}

// registerQueue hands out the registers of arguments or of results.
type registerQueue struct {
	general      []asm.Reg
	ints, floats int
}

func (q *registerQueue) next(t ir.Type) ir.Loc {
	if t.IsFloat() {
		q.floats++
		return inReg(xmm0 + asm.Reg(q.floats-1))
	}
	q.ints++
	return inReg(q.general[q.ints-1])
}

// assign gives registers to the pieces of a value.
func (q *registerQueue) assign(t *abi.Type, c classes, add func(abi.Piece, ir.Param)) {
	if t.Kind == abi.Scalar && t.Scalar == ir.I128 {
		add(abi.Piece{Size: 16}, ir.Param{Type: ir.I128, Loc: q.next(ir.I64), High: q.next(ir.I64)})
		return
	}
	for i := range c {
		if piece, typ := c.piece(t, i); typ != ir.Void {
			add(piece, ir.Param{Type: typ, Loc: q.next(typ)})
		}
	}
}

// Plan implements abi.Convention.
func (convention64) Plan(call *abi.Call) *abi.Plan {
	p := abi.NewPlan(call)
	q := registerQueue{general: argumentRegs64[:]}
	if call.Result != nil && !isEmpty(call.Result) && !returnInRegisters64(p, call.Result) {
		returnInMemory(p, ir.I64, q.next(ir.I64))
	}
	for i, t := range call.Params {
		c := classify(t)
		ints, floats, ok := c.registers()
		if ok && q.ints+ints <= len(argumentRegs64) && q.floats+floats <= floatArgumentRegs64 {
			q.assign(t, c, func(piece abi.Piece, param ir.Param) { p.AddPiece(i, piece, param) })
		} else if !isEmpty(t) {
			passOnStack(p, i, t, ir.I64, t.FullAlign)
		}
	}
	p.IntRegs, p.FloatRegs = q.ints, q.floats
	return p
}

func returnInRegisters64(p *abi.Plan, t *abi.Type) bool {
	switch c := classify(t); {
	case t.Kind == abi.Complex && t.Scalar == ir.F80:
		p.AddResultPiece(abi.Piece{Size: 16}, ir.Param{Type: ir.F80, Loc: inReg(st0)})
		p.AddResultPiece(abi.Piece{Offset: 16, Size: 16}, ir.Param{Type: ir.F80, Loc: inReg(st1)})
	case c[0] == classX87:
		p.AddResultPiece(abi.Piece{Size: 16}, ir.Param{Type: ir.F80, Loc: inReg(st0)})
	case c == inMemory:
		return false
	default:
		q := registerQueue{general: resultRegs[:]}
		q.assign(t, c, p.AddResultPiece)
	}
	return true
}
