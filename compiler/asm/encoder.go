package asm

import (
	"encoding/binary"

	"github.com/ccc/ccc/compiler/internal/dense"
)

// Encoder is where a Codec puts the bytes of an instruction.
type Encoder struct {
	// Size is the length that relaxation chose for a Relaxed form.
	Size int

	unit    *Unit
	section *section
	start   int
}

func (e *Encoder) encode(s *section, in *Inst, size int) {
	e.section, e.start, e.Size, e.unit.Pos = s, len(s.bytes), size, in.Pos
	e.unit.isa.Encode(e, in)
}

// Len returns how many bytes of the instruction have been put.
func (e *Encoder) Len() int { return len(e.section.bytes) - e.start }

// Put8 appends a byte.
func (e *Encoder) Put8(x uint8) { e.section.bytes = append(e.section.bytes, x) }

// Put16 appends two bytes.
func (e *Encoder) Put16(x uint16) {
	e.section.bytes = binary.LittleEndian.AppendUint16(e.section.bytes, x)
}

// Put32 appends four bytes.
func (e *Encoder) Put32(x uint32) {
	e.section.bytes = binary.LittleEndian.AppendUint32(e.section.bytes, x)
}

// Put64 appends eight bytes.
func (e *Encoder) Put64(x uint64) {
	e.section.bytes = binary.LittleEndian.AppendUint64(e.section.bytes, x)
}

// Fixup asks for a relocation of the field that is put next.
func (e *Encoder) Fixup(t RelocType, s Sym, addend int64) {
	e.section.fixups = append(dense.Room(e.section.fixups, 1), fixup{at: e.section.here(), typ: t, pos: e.unit.Pos, Expr: Expr{Sym: s, Addend: addend}})
}

// Here returns a new label at the next byte.
func (e *Encoder) Here() Sym {
	s := e.unit.names.NewLabel()
	e.unit.symbol(s).at = e.section.here()
	return s
}

// Name returns the name of a symbol.
func (e *Encoder) Name(s Sym) string { return e.unit.names.Name(s) }

// Fail reports that the instruction has no encoding, as when an immediate is
// out of range.
func (e *Encoder) Fail(format string, args ...any) { e.unit.fail(format, args...) }

// FitsSigned reports whether x fits a signed field of that many bits.
func FitsSigned(x int64, bits int) bool { return x>>(bits-1) == x>>63 }

// FitsEither reports whether x fits a field of that many bits as a signed number
// or as an unsigned one.
func FitsEither(x int64, bits int) bool { return FitsSigned(x, bits) || x>>bits == 0 }
