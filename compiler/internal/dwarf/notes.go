package dwarf

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// Notes is what lowering records for debug information: how the objects of the
// source became symbols and slots. Taking notes changes nothing in the IR but its positions.
type Notes struct {
	Source    *tree.Unit
	Symbols   []ir.SymbolID // by the Index of a global; none if it was not needed
	Functions map[ir.SymbolID]*Function
}

// Function holds the notes on one function.
type Function struct {
	Object *tree.Object

	// Blocks lists the variables of each block that has any, by diag.Nest.Block.
	// The first is the function's body.
	Blocks [][]*tree.Object

	// Homes tells where each automatic object lives, by its Index. It is nil if the
	// function is to be optimized, since passes move and drop what memory holds.
	Homes []Home
}

// Home is the place of an automatic object throughout its function.
type Home struct {
	Kind   HomeKind
	Slot   ir.SlotID
	Offset int32
}

// HomeKind says how to find an object.
type HomeKind uint8

// The kinds of home.
const (
	Homeless       HomeKind = iota // no code uses the object
	InSlot                         // it is Slot
	BehindSlot                     // Slot holds its address
	AmongArguments                 // it lies Offset bytes above the frame address
)
