package x86

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// What the conventions of the two widths share.

var resultRegs = [...]asm.Reg{rax, rdx}

// inReg returns the place of a value that travels in r.
func inReg(r asm.Reg) ir.Loc { return ir.Loc{Reg: uint8(r)} }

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
