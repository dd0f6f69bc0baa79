package asm

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
)

// fixup is a field that waits for an address.
type fixup struct {
	at   place
	typ  RelocType // 0 for a data word
	size uint8     // of a data word
	pos  diag.Pos
	Expr
}

// settle patches the fixups whose value is known, and turns the others into
// relocations. Until listSymbols runs, Reloc.Symbol holds a Sym, or else
// sectionSym plus the number of a section.
func (u *Unit) settle(s *section, out *Section) {
	out.Data = s.bytes
	slices.SortStableFunc(s.fixups, func(a, b fixup) int { return cmp.Compare(a.at.bytes, b.at.bytes) })
	for _, f := range s.fixups {
		field := s.bytes[f.at.bytes:]
		u.Pos = f.pos
		f.Expr = u.targetOf(&f)
		if f.Minus != 0 && !u.makeRelative(&f) || f.typ == 0 && u.settleWord(&f, field) {
			continue
		}
		target, class := u.symbol(f.Sym), u.isa.RelocClass(f.typ)
		r := Reloc{Offset: f.at.bytes, Addend: f.Addend, Type: f.typ, Symbol: int32(f.Sym)}
		switch {
		case f.Sym == 0 && class == RelocAbsolute:
			u.patch(f, field, f.Addend)
			continue
		case f.Sym == 0:
		case target.at.section == 0 && u.isPrivate(f.Sym):
			u.fail("local label '%s' is not defined", u.names.spelling(f.Sym))
		case target.isFinal() && class == RelocRelative && target.at.section == s.index:
			u.patch(f, field, u.offset(target.at)+f.Addend-f.at.bytes)
			continue
		case target.isFinal() && class != RelocSymbolic && class != RelocTLS && u.sections[target.at.section-1].Flags&Merged == 0:
			r.Symbol, r.Addend = sectionSym+target.at.section, f.Addend+u.offset(target.at)
		case class == RelocTLS:
			target.Type = TLSType
			fallthrough
		default:
			target.used = true
		}
		if !u.isa.Rela {
			u.patch(f, field, r.Addend)
		}
		out.Relocs = append(out.Relocs, r)
	}
}

// targetOf returns the fixup's expression in terms of labels and undefined symbols.
// A GOT entry belongs to a symbol even if that stands for a number.
func (u *Unit) targetOf(f *fixup) Expr {
	x := u.evaluate(f.Expr, 0)
	if x.IsConstant() && f.Minus == 0 && f.typ != 0 && u.isa.RelocClass(f.typ) == RelocSymbolic {
		return f.Expr
	}
	return x
}

// sectionSym lies above every Sym.
const sectionSym = 1 << 30

func (u *Unit) patch(f fixup, field []byte, value int64) {
	switch {
	case u.isa.Patch(f.typ, field, value):
	case f.Sym == 0:
		u.fail("%d does not fit the instruction", value)
	default:
		u.fail("'%s' is out of the instruction's reach", u.names.spelling(f.Sym))
	}
}

// makeRelative turns a difference of symbols into a distance from the field, if it can.
func (u *Unit) makeRelative(f *fixup) bool {
	relative, minus := RelocType(0), u.symbol(f.Minus).at
	switch {
	case f.typ == 0 && f.size == 4 || f.typ == u.isa.Absolute[2]:
		relative = u.isa.Relative32
	case f.typ == 0 && f.size == 8:
		relative = u.isa.Relative64
	}
	if relative == 0 || minus.section != f.at.section {
		u.fail("cannot subtract '%s' from '%s'", u.names.spelling(f.Minus), u.names.spelling(f.Sym))
		return false
	}
	f.typ, f.Addend = relative, f.Addend+f.at.bytes-u.offset(minus)
	return true
}

// settleWord writes a data word whose value is known. Otherwise it picks the
// fixup's relocation and returns false.
func (u *Unit) settleWord(f *fixup, field []byte) bool {
	if f.Sym == 0 {
		u.putWord(field[:f.size], f.Addend)
		return true
	}
	if f.typ = u.isa.Absolute[bits.TrailingZeros8(f.size)]; f.typ == 0 {
		u.fail("the address of '%s' does not fit a field of %d bytes", u.names.spelling(f.Sym), f.size)
	}
	return f.typ == 0
}

func (u *Unit) putWord(field []byte, value int64) {
	if rest := value >> (8 * len(field)); rest != 0 && rest != -1 {
		u.fail("%d does not fit a field of %d bits", value, 8*len(field))
	}
	PutWord(field, value)
}
