package asm

import "encoding/binary"

// frameNote is a piece of call frame information and the place where it starts to hold.
type frameNote struct {
	at     place
	op     Opcode
	reg    Reg
	offset int64
}

// DWARF's call frame instructions.
const (
	cfaAdvanceLoc       = 0x40
	cfaOffset           = 0x80
	cfaRestore          = 0xc0
	cfaAdvanceLoc1      = 0x02
	cfaAdvanceLoc2      = 0x03
	cfaAdvanceLoc4      = 0x04
	cfaRestoreExtended  = 0x06
	cfaRememberState    = 0x0a
	cfaRestoreState     = 0x0b
	cfaDefCFA           = 0x0c
	cfaDefCFAOffset     = 0x0e
	cfaOffsetExtendedSF = 0x11

	cfaMaxInline      = 0x3f // the largest operand that shares the opcode's byte
	pointerRelative32 = 0x1b // DW_EH_PE_pcrel | DW_EH_PE_sdata4
)

// addUnwindTable writes .eh_frame: one common entry, then an entry per
// function. The code sections must have been relaxed.
func (u *Unit) addUnwindTable() {
	if len(u.frames) == 0 {
		return
	}
	u.Section(SectionInfo{Name: ".eh_frame", Kind: ProgBits, Flags: Allocated})
	s := u.current
	s.align = u.isa.PointerSize
	common := len(s.bytes)
	u.addCommonEntry(s)

	var entry int
	var start, last int64
	for _, note := range u.frames {
		at := u.offset(note.at)
		switch note.op {
		case CFIStart:
			entry, start, last = len(s.bytes), at, at
			s.bytes = binary.LittleEndian.AppendUint64(s.bytes, uint64(entry+4-common)<<32)
			code := u.names.NewLabel()
			u.symbol(code).at = note.at
			s.fixups = append(s.fixups, fixup{at: s.here(), typ: u.isa.Relative32, Expr: Expr{Sym: code}})
			s.bytes = append(s.bytes, make([]byte, 4+4+1)...) // start, length, no augmentation
		case CFIEnd:
			binary.LittleEndian.PutUint32(s.bytes[entry+12:], uint32(at-start))
			s.closeEntry(entry)
		default:
			s.bytes = appendAdvance(s.bytes, (at-last)/int64(u.isa.Unwind.CodeAlign))
			s.bytes, last = u.isa.Unwind.appendRule(s.bytes, note), at
		}
	}
	u.relax(s)
}

func (u *Unit) addCommonEntry(s *section) {
	w := &u.isa.Unwind
	entry := len(s.bytes)
	b := append(s.bytes, 0, 0, 0, 0, 0, 0, 0, 0, 1, 'z', 'R', 0, byte(w.CodeAlign))
	b = append(AppendSLEB(b, int64(w.DataAlign)), w.ReturnColumn, 1, pointerRelative32)
	b = w.appendRule(b, frameNote{op: CFIDefCFA, reg: w.StackPointer, offset: int64(w.PushedAtEntry)})
	if w.PushedAtEntry != 0 {
		b = append(b, cfaOffset|w.ReturnColumn, byte(-w.PushedAtEntry/w.DataAlign))
	}
	s.bytes = b
	s.closeEntry(entry)
}

// closeEntry pads the entry that starts at the given offset, and fills in its length.
func (s *section) closeEntry(entry int) {
	s.bytes = append(s.bytes, make([]byte, -(len(s.bytes)-entry)&3)...)
	s.putLength(entry)
}

func appendAdvance(b []byte, delta int64) []byte {
	switch {
	case delta == 0:
		return b
	case delta <= cfaMaxInline:
		return append(b, cfaAdvanceLoc|byte(delta))
	case delta < 1<<8:
		return append(b, cfaAdvanceLoc1, byte(delta))
	case delta < 1<<16:
		return binary.LittleEndian.AppendUint16(append(b, cfaAdvanceLoc2), uint16(delta))
	}
	return binary.LittleEndian.AppendUint32(append(b, cfaAdvanceLoc4), uint32(delta))
}

func (w *Unwind) appendRule(b []byte, note frameNote) []byte {
	column := w.DwarfRegs[note.reg]
	switch note.op {
	case CFIDefCFA:
		return binary.AppendUvarint(append(b, cfaDefCFA, column), uint64(note.offset))
	case CFIDefCFAOffset:
		return binary.AppendUvarint(append(b, cfaDefCFAOffset), uint64(note.offset))
	case CFIOffset:
		factored := note.offset / int64(w.DataAlign)
		if column > cfaMaxInline || factored < 0 {
			return AppendSLEB(append(b, cfaOffsetExtendedSF, column), factored)
		}
		return binary.AppendUvarint(append(b, cfaOffset|column), uint64(factored))
	case CFIRestore:
		if column > cfaMaxInline {
			return append(b, cfaRestoreExtended, column)
		}
		return append(b, cfaRestore|column)
	case CFIRemember:
		return append(b, cfaRememberState)
	}
	return append(b, cfaRestoreState)
}

// AppendSLEB appends x in DWARF's signed variable-length encoding.
func AppendSLEB(b []byte, x int64) []byte {
	for x < -0x40 || x >= 0x40 {
		b = append(b, byte(x)|0x80)
		x >>= 7
	}
	return append(b, byte(x)&0x7f)
}
