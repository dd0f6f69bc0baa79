package asm

import (
	"encoding/binary"

	"github.com/ccc/ccc/compiler/internal/dense"
)

// FrameRule is a piece of call frame information.
type FrameRule struct {
	Op     Opcode // Nop for Raw
	Column uint8
	Offset int64

	// Relative counts the Offset of CFIDefCFAOffset from its last value, and that of
	// CFIOffset from the register that gives the frame address.
	Relative bool

	Raw string // DWARF's own bytes
}

// FrameStyle is what the functions that share a common entry have in common.
type FrameStyle struct {
	Simple       bool // it starts with no rules
	Signal       bool // it is that of a signal handler
	ReturnColumn uint8
}

// frameNote is a rule and the place where it starts to hold.
type frameNote struct {
	FrameRule
	at    place
	style FrameStyle // of a CFIStart
}

// AddFrameRule adds a rule that holds from here on.
func (u *Unit) AddFrameRule(rule FrameRule) {
	switch {
	case rule.Op == CFIStart && u.inFrame:
		u.fail("the last '.cfi_startproc' has no '.cfi_endproc'")
	case rule.Op != CFIStart && !u.inFrame:
		u.fail("'.cfi_startproc' is missing")
	case rule.Op != CFIStart && u.frames[len(u.frames)-1].at.section != u.current.index:
		u.fail("'.cfi_startproc' was in another section")
	default:
		u.inFrame = rule.Op != CFIEnd
		u.frames = append(dense.Room(u.frames, 1), frameNote{rule, u.current.here(), FrameStyle{ReturnColumn: u.isa.Unwind.ReturnColumn}})
	}
}

// FrameStyle returns the style of the current function, for the caller to change.
func (u *Unit) FrameStyle() *FrameStyle {
	for i := len(u.frames) - 1; u.inFrame; i-- {
		if u.frames[i].Op == CFIStart {
			return &u.frames[i].style
		}
	}
	u.fail("'.cfi_startproc' is missing")
	return new(FrameStyle)
}

// frameOffset follows the distance of the frame address from its register.
type frameOffset struct {
	current    int64
	remembered []int64
}

// follow takes in a rule, and returns it with an Offset that is not Relative.
func (f *frameOffset) follow(rule FrameRule) FrameRule {
	switch last := len(f.remembered) - 1; {
	case rule.Op == CFIOffset && rule.Relative:
		rule.Offset -= f.current
	case rule.Op == CFIDefCFA || rule.Op == CFIDefCFAOffset:
		if rule.Relative {
			rule.Offset += f.current
		}
		f.current = rule.Offset
	case rule.Op == CFIRemember:
		f.remembered = append(f.remembered, f.current)
	case rule.Op == CFIRecall && last >= 0:
		f.current, f.remembered = f.remembered[last], f.remembered[:last]
	}
	return rule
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

// addUnwindTable writes .eh_frame: a common entry for each style, and an entry per
// function. The code sections must have been relaxed.
func (u *Unit) addUnwindTable() {
	if len(u.frames) == 0 {
		return
	}
	u.Section(SectionInfo{Name: ".eh_frame", Kind: ProgBits, Flags: Allocated})
	s := u.current
	s.align = u.isa.PointerSize

	commons := map[FrameStyle]int{}
	var offset frameOffset
	var entry int
	var start, last int64
	for _, note := range u.frames {
		at := u.offset(note.at)
		switch note.Op {
		case CFIStart:
			common, ok := commons[note.style]
			if !ok {
				common, commons[note.style] = len(s.bytes), len(s.bytes)
				u.addCommonEntry(s, note.style)
			}
			offset = frameOffset{current: int64(u.isa.Unwind.PushedAtEntry)}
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
			s.bytes, last = u.isa.Unwind.appendRule(s.bytes, offset.follow(note.FrameRule)), at
		}
	}
	u.relax(s)
}

func (u *Unit) addCommonEntry(s *section, style FrameStyle) {
	w := &u.isa.Unwind
	entry := len(s.bytes)
	b := append(s.bytes, 0, 0, 0, 0, 0, 0, 0, 0, 1, 'z', 'R')
	if style.Signal {
		b = append(b, 'S')
	}
	b = append(b, 0, byte(w.CodeAlign))
	b = append(AppendSLEB(b, int64(w.DataAlign)), style.ReturnColumn, 1, pointerRelative32)
	if !style.Simple {
		b = w.appendRule(b, FrameRule{Op: CFIDefCFA, Column: w.DwarfRegs[w.StackPointer], Offset: int64(w.PushedAtEntry)})
	}
	if !style.Simple && w.PushedAtEntry != 0 {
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

func (w *Unwind) appendRule(b []byte, rule FrameRule) []byte {
	column := rule.Column
	switch rule.Op {
	case Nop:
		return append(b, rule.Raw...)
	case CFIDefCFA:
		return binary.AppendUvarint(append(b, cfaDefCFA, column), uint64(rule.Offset))
	case CFIDefCFAOffset:
		return binary.AppendUvarint(append(b, cfaDefCFAOffset), uint64(rule.Offset))
	case CFIOffset:
		factored := rule.Offset / int64(w.DataAlign)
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
