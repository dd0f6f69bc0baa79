package x86

import (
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

var (
	argumentRegs64 = [...]asm.Reg{rdi, rsi, rdx, rcx, r8, r9}
	resultRegs     = [...]asm.Reg{rax, rdx}
)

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
	var c classes
	if t.Kind == abi.Scalar || t.Kind == abi.Vector {
		c.add(abi.Field{Size: int(t.Size), Scalar: t.Scalar, Vector: t.Kind == abi.Vector})
	}
	for _, f := range t.Fields {
		if !f.BitField && f.Offset%f.Size != 0 {
			return inMemory
		}
		c.add(f)
	}
	switch {
	case c[0] == classMemory || c[1] == classMemory || (c[0] == classX87) != (c[1] == classX87Up):
		return inMemory
	case c[1] == classSSEUp && c[0] != classSSE:
		c[1] = classSSE
	}
	return c
}

func (c *classes) add(f abi.Field) {
	first, rest := classInteger, classInteger
	switch {
	case f.Scalar == ir.F80:
		first, rest = classX87, classX87Up
	case f.Scalar.IsFloat() || f.Vector && f.Size >= 8:
		first, rest = classSSE, classSSEUp
	}
	for i := f.Offset / 8; i < len(c) && 8*i < f.Offset+f.Size; i++ {
		c[i], first = c[i].merge(first), rest
	}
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
	if call.Result != nil && !returnInRegisters64(p, call.Result) {
		returnInMemory(p, ir.I64, q.next(ir.I64))
	}
	for i, t := range call.Params {
		c := classify(t)
		ints, floats, ok := c.registers()
		if ok && q.ints+ints <= len(argumentRegs64) && q.floats+floats <= floatArgumentRegs64 {
			q.assign(t, c, func(piece abi.Piece, param ir.Param) { p.AddPiece(i, piece, param) })
			continue
		}
		align := t.FullAlign
		if i >= call.Named {
			align = unnamedAlign64(t)
		}
		passOnStack(p, i, t, ir.I64, align)
	}
	p.IntRegs, p.FloatRegs = q.ints, q.floats
	return p
}

// unnamedAlign64 is the alignment of an unnamed argument on the stack. va_arg
// finds it by rounding an address, so it cannot exceed that of the stack.
func unnamedAlign64(t *abi.Type) int { return min(t.FullAlign, abi.MaxAlign) }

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

// returnInMemory passes the result's address at loc, and hands it back in rax.
func returnInMemory(p *abi.Plan, ptr ir.Type, loc ir.Loc) {
	p.AddIndirect(&p.Result, ptr, loc)
	p.Sig.Results = append(p.Sig.Results, ir.Param{Type: ptr, Loc: inReg(rax)})
}

// passOnStack puts argument number i into slots of a pointer's size.
func passOnStack(p *abi.Plan, i int, t *abi.Type, ptr ir.Type, align int) {
	loc := p.Stack(t.Size, align, ptr.Size())
	if t.Kind != abi.Scalar {
		p.AddCopied(i, t, ptr, loc)
		return
	}
	param := ir.Param{Type: t.Scalar, Loc: loc}
	if t.Scalar.IsInt() && t.Scalar > ptr {
		param.High.Offset = loc.Offset + int32(ptr.Size())
	}
	p.AddPiece(i, abi.Piece{Size: int(t.Size)}, param)
}
