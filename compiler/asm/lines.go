package asm

import "encoding/binary"

// lineNote says where in the source the code from a place on comes from.
type lineNote struct {
	at                 place
	file, line, column int32
}

// LineSection holds the line table. The assembler appends it to whatever the
// section has, so a label at its start names the table.
var LineSection = SectionInfo{Name: ".debug_line", Kind: ProgBits}

// The opcodes of DWARF's line programs, and the parameters of the special ones,
// each of which advances both address and line.
const (
	lineExtended    = 0
	lineAdvancePC   = 2
	lineAdvanceLine = 3
	lineSetFile     = 4
	lineSetColumn   = 5

	lineEndSequence = 1
	lineSetAddress  = 2

	lineBase, lineRange, lineFirstSpecial = -5, 14, 13
)

// SourceFile implements Sink.
func (u *Unit) SourceFile(number int, name string) {
	for len(u.sources) < number {
		u.sources = append(u.sources, "?")
	}
	u.sources[number-1] = name
}

// addLineTable writes a line table of DWARF 4, with a sequence for each section
// that has a Loc. Those must have been relaxed.
func (u *Unit) addLineTable() {
	if len(u.sources) == 0 {
		return
	}
	u.Section(LineSection)
	s := u.current
	start := len(s.bytes)
	const version, headerLengthAt = 4, 6
	s.bytes = append(s.bytes, 0, 0, 0, 0, version, 0, 0, 0, 0, 0)
	s.bytes = append(s.bytes, 1, 1, 1, 256+lineBase, lineRange, lineFirstSpecial)
	s.bytes = append(s.bytes, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1) // the operands of each standard opcode
	s.bytes = append(s.bytes, 0)                                  // no folders
	for _, name := range u.sources {
		s.bytes = append(append(s.bytes, name...), 0, 0, 0, 0)
	}
	s.bytes = append(s.bytes, 0)
	s.putLength(start + headerLengthAt)
	for _, code := range u.sections {
		if len(code.lines) > 0 {
			u.addLineSequence(s, code)
		}
	}
	s.putLength(start)
	u.relax(s)
}

// putLength writes, into the 32-bit field at the given offset, how many bytes follow it.
func (s *section) putLength(field int) {
	binary.LittleEndian.PutUint32(s.bytes[field:], uint32(len(s.bytes)-field-4))
}

func (u *Unit) addLineSequence(s, code *section) {
	last := lineNote{at: code.lines[0].at, file: 1, line: 1}
	first := u.names.NewLabel()
	u.symbol(first).at = last.at
	s.bytes = append(s.bytes, lineExtended, byte(1+u.isa.PointerSize), lineSetAddress)
	u.Word(u.isa.PointerSize, Expr{Sym: first})

	b := s.bytes
	for _, note := range code.lines {
		if note.file != last.file {
			b = binary.AppendUvarint(append(b, lineSetFile), uint64(note.file))
		}
		if note.column != last.column {
			b = binary.AppendUvarint(append(b, lineSetColumn), uint64(note.column))
		}
		b, last = appendLineRow(b, u.offset(note.at)-u.offset(last.at), int64(note.line-last.line)), note
	}
	b = binary.AppendUvarint(append(b, lineAdvancePC), uint64(u.offset(code.here())-u.offset(last.at)))
	s.bytes = append(b, lineExtended, 1, lineEndSequence)
}

func appendLineRow(b []byte, bytes, lines int64) []byte {
	if lines < lineBase || lines >= lineBase+lineRange {
		b, lines = AppendSLEB(append(b, lineAdvanceLine), lines), 0
	}
	special := lineFirstSpecial + lines - lineBase
	if special+bytes*lineRange > 0xff {
		b, bytes = binary.AppendUvarint(append(b, lineAdvancePC), uint64(bytes)), 0
	}
	return append(b, byte(special+bytes*lineRange))
}
