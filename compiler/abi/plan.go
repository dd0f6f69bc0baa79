package abi

import "github.com/ccc/ccc/compiler/ir"

// Mode is the way one C value travels.
type Mode uint8

const (
	// Ignored values, void and empty records, do not travel.
	Ignored Mode = iota

	// Direct values travel as Pieces. A scalar has one piece, whose type is its
	// own or, by OpBitcast, another of equal size.
	Direct

	// Copied arguments have one IR parameter with a CopySize: the caller gives the
	// value's address, and the call copies it to the stack.
	Copied

	// Indirect values have one IR parameter, the address of memory that the caller
	// provides: a private copy of an argument, or room for the result. If the
	// signature has a result too, it is that address.
	Indirect
)

// Piece is the part of a value that fills one IR parameter or result. Size may
// be less than that of the piece's type, and need not be a power of two; the
// other bits are unspecified.
type Piece struct{ Offset, Size int }

// Passing says how one argument or the result travels.
type Passing struct {
	Mode   Mode
	Pieces []Piece

	// First is the index of its first entry in the signature: among the Results
	// for a Direct result, else among the Params.
	First int
}

// Plan says how all values of a call travel. A convention fills it from left to
// right with the methods below.
type Plan struct {
	Sig    *ir.Signature
	Params []Passing
	Result Passing

	// IntRegs and FloatRegs count the argument registers that are spent.
	IntRegs, FloatRegs int

	// StackAlign is the greatest alignment of an argument on the stack. If it
	// exceeds MaxAlign, the caller aligns the stack pointer for the call.
	StackAlign int
}

// NewPlan returns the plan for a call with no value placed yet.
func NewPlan(call *Call) *Plan {
	return &Plan{
		Sig:    &ir.Signature{Variadic: call.Variadic || call.Unprototyped},
		Params: make([]Passing, len(call.Params)),
	}
}

// StackLimit bounds the StackSize of a plan. A plan that reaches it must not be used.
const StackLimit = 1 << 30

// Stack sets aside room for an argument, in whole slots of slotSize bytes.
func (p *Plan) Stack(size int64, align, slotSize int) ir.Loc {
	offset := AlignUp(int64(p.Sig.StackSize), max(align, slotSize))
	p.StackAlign = max(p.StackAlign, align)
	p.Sig.StackSize = int32(min(offset+AlignUp(min(size, StackLimit), slotSize), StackLimit))
	return ir.Loc{Offset: int32(offset)}
}

// AddPiece passes one more piece of argument number i directly.
func (p *Plan) AddPiece(i int, piece Piece, param ir.Param) {
	p.Params[i].addPiece(piece, len(p.Sig.Params))
	p.Sig.Params = append(p.Sig.Params, param)
}

// AddResultPiece returns one more piece of the result directly.
func (p *Plan) AddResultPiece(piece Piece, result ir.Param) {
	p.Result.addPiece(piece, len(p.Sig.Results))
	p.Sig.Results = append(p.Sig.Results, result)
}

// AddCopied passes argument number i, of type t, by copying it to loc.
func (p *Plan) AddCopied(i int, t *Type, ptr ir.Type, loc ir.Loc) {
	p.Params[i] = Passing{Mode: Copied, First: len(p.Sig.Params)}
	// The callee relies on an alignment that an attribute asks for, as far as every stack slot has it.
	align := max(t.Align, min(t.FullAlign, ptr.Size()))
	p.Sig.Params = append(p.Sig.Params, ir.Param{Type: ptr, Loc: loc, CopySize: int32(t.Size), CopyAlign: int32(align)})
}

// AddIndirect passes the address of value, which is p.Result or one of p.Params.
func (p *Plan) AddIndirect(value *Passing, ptr ir.Type, loc ir.Loc) {
	*value = Passing{Mode: Indirect, First: len(p.Sig.Params)}
	p.Sig.Lends = p.Sig.Lends || value != &p.Result
	p.Sig.Params = append(p.Sig.Params, ir.Param{Type: ptr, Loc: loc})
}

func (v *Passing) addPiece(piece Piece, index int) {
	if v.Mode != Direct {
		v.Mode, v.First = Direct, index
	}
	v.Pieces = append(v.Pieces, piece)
}

// AlignUp rounds n up to a multiple of align, a power of two.
func AlignUp(n int64, align int) int64 { return (n + int64(align) - 1) &^ (int64(align) - 1) }
