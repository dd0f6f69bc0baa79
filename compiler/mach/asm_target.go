package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// InlineAsm is what a target says about the operands of inline assembly. The
// constraints that mean memory are abi.Model.AsmMemory, since the front end
// needs them too.
type InlineAsm struct {
	// Constraints are those besides the common ones: r, g, X, p, i, n, s and digits.
	Constraints []Constraint

	// Register returns the register that a clobber or a register variable names, or
	// none. The name is in lower case, without a leading '%'.
	Register func(name string) asm.Reg

	// Print appends an operand as the modifier asks, which is 0 if there is none.
	// It reports whether it can. It is not asked about the common modifiers: 'l',
	// and 'c' and 'n' with a constant.
	Print func(p *asm.Printer, o *AsmOperand, modifier byte) bool

	// Address returns, in the fields of an instruction, the memory at the address v,
	// in the named segment if there is one.
	// If it is nil, a memory operand is always a base register alone.
	Address func(s *Selector, v ir.Value, segment string) asm.Inst

	// Enter and Leave emit what goes before and after a statement with operands
	// whose constraint is Special.
	Enter func(s *Selector, operands []SpecialOperand)
	Leave func(s *Selector, operands []SpecialOperand, clobbers asm.RegSet)

	// Normalize, if set, is the instruction R[0] = R[1] that gives the upper half of
	// a 32-bit output the contents that the target's selection counts on.
	Normalize asm.Opcode

	// Untracked are the names of clobbers that need no care, besides "cc" and "memory".
	Untracked []string

	// Dialects says that {a|b} in a template stands for a.
	Dialects bool
}

// Constraint is one code of a constraint string. It allows what its fields name.
type Constraint struct {
	Code string // one letter, or several

	Registers asm.RegSet
	Integer   func(n int64) bool // a constant for which it holds
	Symbol    bool               // the address of a symbol
	FloatZero bool               // the constant +0.0, which is printed as the integer 0

	Pair      [2]asm.Reg // those of Registers that take the halves of a wide value
	Special   bool       // the allocator does not know the place; see InlineAsm.Enter
	TakesRest bool       // the rest of the alternative belongs to the code
}

// SpecialOperand is an operand that the target moves by itself.
type SpecialOperand struct {
	Code    string
	In, Out ir.Value    // either may be none
	Place   *AsmOperand // for Enter to fill in
}

// Between returns a Constraint.Integer for the range from low to high.
func Between(low, high int64) func(int64) bool {
	return func(n int64) bool { return n >= low && n <= high }
}

// AsmOperandKind says where an operand of inline assembly is.
type AsmOperandKind uint8

// The kinds, and the fields of AsmOperand that count for each.
const (
	AsmRegister AsmOperandKind = iota // R[0], and R[1] for the high half of a wide value
	AsmMemory                         // R[asm.Base], or what InlineAsm.Address set
	AsmInteger                        // Imm
	AsmSymbol                         // Sym and Disp
)

// AsmOperand is an operand of inline assembly, once its registers are allocated.
type AsmOperand struct {
	Kind AsmOperandKind
	Size int // of the C type, in bytes
	asm.Inst
}
