package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// Emitter is where a Backend puts a function's final instructions.
type Emitter struct {
	Frame   *Frame // an empty one in the blocks before the prologue
	Options *Options

	// Pos is given to the instructions that have no position.
	Pos diag.Pos

	code  *Code
	insts []asm.Inst
}

// Emit appends an instruction.
func (e *Emitter) Emit(in asm.Inst) {
	if in.Pos == 0 {
		in.Pos = e.Pos
	}
	e.Pos = in.Pos
	e.insts = append(e.insts, in)
}

// NewLabel returns an unused label.
func (e *Emitter) NewLabel() asm.Sym { return e.code.newLabel() }

// Label defines a label here.
func (e *Emitter) Label(label asm.Sym) { e.Emit(asm.Inst{Op: asm.Label, Sym: label}) }

// CFI appends call frame information.
func (e *Emitter) CFI(op asm.Opcode, r asm.Reg, offset int32) {
	e.Emit(asm.Inst{Op: op, R: [4]asm.Reg{r}, Imm: int64(offset)})
}
