package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// beginNotes starts the notes on the function, if debug information is wanted.
func (f *function) beginNotes(object *tree.Object, id ir.SymbolID) {
	if f.Notes != nil {
		f.notes = &dwarf.Function{Object: object, Blocks: make([][]*tree.Object, 1)}
		f.Notes.Functions[id] = f.notes
	}
}

// notePrologue gives all code so far the function's own position, if the statement
// just lowered is the last that the parameters need before they can be read.
func (f *function) notePrologue(s *tree.Stmt) {
	if f.notes == nil || s != f.notes.Object.Body.Setup {
		return
	}
	for v, pos := range f.b.Pos {
		if pos != diag.NoPos {
			f.b.Pos[v] = f.notes.Object.Pos
		}
	}
}

// noteBlock records the variables of a block that has just been lowered to the
// instructions from first on.
func (f *function) noteBlock(block *tree.Stmt, first int) {
	if f.notes == nil {
		return
	}
	var variables []*tree.Object
	for s := block.Body; s != nil; s = s.Next {
		if s.Kind == tree.DeclStmt && s.Decl().Object.Name != "" {
			variables = append(variables, s.Decl().Object)
		}
	}
	if block == f.notes.Object.Body.Body {
		f.notes.Blocks[0] = variables
	} else if variables != nil {
		f.module.Nests.Enclose(f.b.Pos[first:], diag.Nest{Function: int32(f.b.Symbol), Block: int32(len(f.notes.Blocks))})
		f.notes.Blocks = append(f.notes.Blocks, variables)
	}
}

// noteHomes records where the automatic objects of the finished function live.
func (f *function) noteHomes(body *tree.Function) {
	if f.notes == nil || !f.Unoptimized {
		return
	}
	homes := make([]dwarf.Home, len(body.Locals))
	for i, l := range f.locals {
		switch in := &f.b.Insts[l.addr]; {
		case l.savedAddr != 0:
			homes[i] = dwarf.Home{Kind: dwarf.BehindSlot, Slot: f.b.Insts[l.savedAddr].Slot()}
		case in.Op == ir.OpParam:
			homes[i] = dwarf.Home{Kind: dwarf.AmongArguments, Offset: f.plan.Sig.Params[in.A].Loc.Offset}
		case in.Op == ir.OpSlotAddr && body.Locals[i].Type.IsVLA():
			homes[i] = dwarf.Home{Kind: dwarf.BehindSlot, Slot: in.Slot()}
		case in.Op == ir.OpSlotAddr:
			homes[i] = dwarf.Home{Kind: dwarf.InSlot, Slot: in.Slot()}
		}
	}
	f.notes.Homes = homes
}

// saveAddress keeps the address of a parameter that came by reference where a debugger
// can find it. It does so whether or not notes are taken, which must not change the code.
func (f *function) saveAddress(param *tree.Object, mode abi.Mode) {
	if l := &f.locals[param.Index]; f.Unoptimized && mode == abi.Indirect && f.b.Op(l.addr) == ir.OpParam {
		l.savedAddr = f.newPointerSlot()
		f.b.Store(l.savedAddr, l.addr, ir.Access{})
	}
}
