package ir

import "github.com/ccc/ccc/compiler/diag"

// Asm is an inline assembly statement. It is immutable.
type Asm struct {
	Template string
	Basic    bool // the template is plain text, with no % escapes
	Volatile bool
	Operands []AsmOperand // as the template numbers them: outputs, then inputs
	Clobbers []string     // "memory" and "cc" too
	Labels   []string     // the names of the OpAsmGoto's successors after the first
	Pos      diag.Pos
}

// AsmOperand is an operand of inline assembly.
type AsmOperand struct {
	Name       string // for %[name]
	Constraint string // as written, with any =, + and &
	Register   string // that of a register variable, or the segment of Memory
	Size       int32  // of the C type, in bytes
	Memory     bool   // the input is the operand's address
	Input      int32  // an index into the instruction's list, or -1
	Result     int32  // the number of its OpResult, or -1
}
