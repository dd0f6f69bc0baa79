package asm

import "math"

// ISA describes an instruction set and its ELF conventions.
type ISA struct {
	Codec

	Forms    []Form   // by Opcode; the rows below FirstOpcode are not used
	RegNames []string // by Reg, for dumps
	Preamble string   // directives at the top of assembly text

	PointerSize int
	Machine     uint16 // e_machine
	ELFFlags    uint32 // e_flags
	Rela        bool   // addends are kept in the relocations, not in the relocated fields

	// The relocations of data: Absolute[n] for 1<<n bytes (0 if there is none), and
	// that of a 32-bit distance from the field.
	Absolute   [4]RelocType
	Relative32 RelocType
	Relative64 RelocType // 0 if there is none

	ThreadOffset DataModifier // locates thread-local variables for debuggers; zero if assemblers cannot spell it

	Unwind Unwind
}

// DataModifier is a relocation of a data word that assembly text asks for by a suffix.
type DataModifier struct {
	Type   RelocType
	Suffix string // what follows the symbol in assembly text
}

// Unwind holds the constants of call frame information.
type Unwind struct {
	DwarfRegs     []uint8 // by Reg
	ReturnColumn  uint8
	CodeAlign     int
	DataAlign     int
	StackPointer  Reg
	PushedAtEntry int // the bytes of a return address that a call pushes, or 0
}

// Form returns the row of op.
func (isa *ISA) Form(op Opcode) *Form {
	if op < FirstOpcode {
		return &commonForms[op]
	}
	return &isa.Forms[op]
}

// RelocType is the target's ELF number of a relocation.
type RelocType uint32

// RelocClass says when the assembler may settle a fixup by itself.
type RelocClass uint8

const (
	// RelocAbsolute needs the symbol's address. It is settled at once for a constant.
	// Otherwise it goes to the linker, and may name the section instead of a local symbol.
	RelocAbsolute RelocClass = iota

	// RelocRelative is symbol + addend - place. It is settled at once for a local
	// symbol of the same section, and is otherwise like RelocAbsolute.
	RelocRelative

	// RelocSymbolic always goes to the linker, with the symbol itself, as
	// references to the GOT do.
	RelocSymbolic

	// RelocTLS is RelocSymbolic, and makes the symbol thread-local.
	RelocTLS

	// RelocBased is measured from what only the linker knows, such as a page or the
	// GOT. It always goes there, but may name the section instead of a local symbol.
	RelocBased
)

// Far is the distance to a symbol that the assembler cannot locate.
const Far = math.MaxInt64

// Codec encodes and prints the target's own forms.
type Codec interface {
	// Print appends the instruction in GNU syntax, without indentation or newline.
	Print(p *Printer, in *Inst)

	// Encode appends the instruction's bytes and fixups. For a Relaxed form it
	// makes the encoding of e.Size bytes.
	Encode(e *Encoder, in *Inst)

	// RelaxedSize returns the size of the shortest encoding of a Relaxed form that
	// spans distance, counted from the instruction's first byte, which may be Far.
	RelaxedSize(in *Inst, distance int64) int

	// Pad fills a gap in code with instructions that do nothing.
	Pad(gap []byte)

	// RelocClass classifies a relocation.
	RelocClass(t RelocType) RelocClass

	// Patch writes the final value of a relocation, or its addend where the ISA is
	// not Rela, into the field. It reports whether the value fits.
	Patch(t RelocType, field []byte, value int64) bool
}
