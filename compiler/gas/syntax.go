// Package gas reads assembly text in the syntax of GNU as into an asm.Unit.
//
// It knows labels, expressions, macros and the directives that all targets
// share. A target's Dialect reads the operands of its instructions, with the
// methods of Parser.
//
// The package is exported so that back ends can be written. It is no stable API.
package gas

import "github.com/ccc/ccc/compiler/asm"

// Syntax is what a target adds to the common syntax. It is immutable.
//
// On every target, ';' ends a statement, and '#' at the start of a line starts a comment.
type Syntax struct {
	Comment      string // starts a comment anywhere in a line
	WordSize     int    // of the directive .word
	Brackets     bool   // may stand for parentheses in expressions
	AlignIsPower bool   // .align is .p2align rather than .balign

	// InstAlign is the alignment that instructions need, if any.
	InstAlign int

	// DataReloc returns the relocation of a data word of size bytes whose symbol
	// has a suffix, or 0. If it is nil, symbols take no suffixes.
	DataReloc func(suffix string, size int) asm.RelocType

	// Column returns the DWARF number of a register that a CFI directive names.
	Column func(name string) (int, bool)

	// NewDialect returns the reader for one unit.
	NewDialect func() Dialect
}

// Dialect reads a target's own statements. Its methods are called with the
// parser just after the statement's first word, which is given in lower case.
// They report whether they know that word. The parser complains of any text that
// they leave over.
type Dialect interface {
	// Instruction reads the operands, and passes the result to Parser.Emit.
	Instruction(p *Parser, mnemonic string) bool

	// Directive is asked before the common directives are. The name has its dot.
	Directive(p *Parser, name string) bool
}

// Ender is a Dialect that holds something back until the end of each text.
type Ender interface {
	End(p *Parser)
}

// Value is an operand's expression: Sym + Addend, and a constant if Sym is none.
//
// What has to wait for layout, such as the distance to a later label, is a Sym
// too. If that turns out to be a constant, a fixup of class asm.RelocAbsolute
// is settled by Codec.Patch.
type Value struct {
	Sym    asm.Sym
	Addend int64
	Suffix string // what follows the symbol's '@', in lower case
}
