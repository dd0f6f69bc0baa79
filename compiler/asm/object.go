package asm

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// Object is an assembled unit, in ELF's terms.
type Object struct {
	ISA      *ISA
	Sections []Section
	Symbols  []Symbol // a null one, the local ones, then the others
}

// Section is a section of an Object.
type Section struct {
	SectionInfo
	Align  int
	Size   int64
	Data   []byte // nil for NoBits
	Relocs []Reloc

	// Signature is the symbol, as an index into Object.Symbols, that names a section of kind Group.
	Signature int32
}

// Reloc is a relocation.
type Reloc struct {
	Offset, Addend int64
	Type           RelocType
	Symbol         int32 // an index into Object.Symbols
}

// Symbol is a symbol of an Object.
type Symbol struct {
	SymbolInfo
	Name        string
	Section     int32 // from 1, or one of the constants below
	Value, Size int64 // the Value of a common symbol is its alignment
}

// The values of Symbol.Section that name no section.
const (
	UndefinedSection = 0
	AbsoluteSection  = -1
	CommonSection    = -2
)

// maxSectionData bounds the bytes that all sections together may hold in memory.
const maxSectionData = 1 << 29

// Finish lays out the sections and returns the object.
func (u *Unit) Finish() (*Object, error) {
	if u.inFrame {
		u.fail("'.cfi_endproc' is missing")
	}
	u.joinSubsections()
	u.applyVersions()
	u.placeAliases()
	if u.layOut(); u.err != nil {
		return nil, u.err
	}
	u.placeFormulas()
	u.addGroups()
	u.addUnwindTable()
	u.addLineTable()

	obj := &Object{ISA: u.isa, Sections: make([]Section, len(u.sections))}
	room := int64(maxSectionData)
	for i, s := range u.sections {
		out := &obj.Sections[i]
		*out = Section{SectionInfo: s.SectionInfo, Align: s.align, Size: u.offset(s.here())}
		switch {
		case s.Kind == NoBits:
			if len(s.fixups) > 0 || slices.ContainsFunc(s.bytes, func(b byte) bool { return b != 0 }) {
				u.fail("section '%s' can hold only zeros", s.Name)
			}
		case out.Size > room:
			u.fail("section '%s' takes the object past the limit of %d MiB", s.Name, maxSectionData>>20)
		default:
			room -= out.Size
			u.settle(u.fill(s), out)
		}
	}
	if u.Pos = diag.NoPos; u.err != nil {
		return nil, u.err
	}
	u.listSymbols(obj)
	return obj, u.err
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

// listSymbols fills the object's symbol table, and makes the relocations refer to it.
func (u *Unit) listSymbols(obj *Object) {
	obj.Symbols = make([]Symbol, 1, 1+len(u.symbols))
	if u.file != "" {
		obj.Symbols = append(obj.Symbols, Symbol{SymbolInfo: SymbolInfo{Type: FileType}, Name: u.file, Section: AbsoluteSection})
	}
	beforeSections := int32(len(obj.Symbols) - 1)
	for _, s := range u.sections {
		obj.Symbols = append(obj.Symbols, Symbol{SymbolInfo: SymbolInfo{Type: SectionType}, Section: s.index})
	}
	for _, l := range u.sortedSymbols() {
		u.symbol(l.sym).index = int32(len(obj.Symbols))
		obj.Symbols = append(obj.Symbols, l.Symbol)
	}
	for i, s := range u.sections {
		obj.Sections[i].Signature = u.symbol(s.signature).index
	}
	for _, s := range obj.Sections {
		for i := range s.Relocs {
			if r := &s.Relocs[i]; r.Symbol > sectionSym {
				r.Symbol += beforeSections - sectionSym
			} else {
				r.Symbol = u.symbol(Sym(r.Symbol)).index
			}
		}
	}
}

type listedSymbol struct {
	Symbol
	sym Sym
}

// sortedSymbols returns the object's symbols in an order that does not depend on
// their numbers, so that records and their printed text give the same object.
func (u *Unit) sortedSymbols() (list []listedSymbol) {
	for s := Sym(1 - len(u.labels)); int(s) < len(u.symbols); s++ {
		if sym := u.symbol(s); sym.used || s > 0 && u.IsDefined(s) && !u.isPrivate(s) {
			if out, ok := u.describe(s); ok {
				list = append(list, listedSymbol{out, s})
			}
		}
	}
	slices.SortStableFunc(list, func(a, b listedSymbol) int {
		if order := cmp.Or(cmp.Compare(a.Binding, b.Binding), cmp.Compare(a.Section, b.Section), cmp.Compare(a.Value, b.Value)); order != 0 {
			return order
		}
		return strings.Compare(a.Name, b.Name)
	})
	return list
}

func (u *Unit) isPrivate(s Sym) bool { return s.IsLabel() || strings.HasPrefix(u.names.Name(s), ".L") }

// describe returns the entry of a symbol. One that stands for an undefined symbol has none.
func (u *Unit) describe(s Sym) (Symbol, bool) {
	sym := *u.symbol(s)
	out := Symbol{SymbolInfo: sym.SymbolInfo, Name: u.names.Name(s), Section: sym.at.section}
	switch {
	case sym.commonAlign != 0:
		out.Section, out.Value, out.Size = CommonSection, int64(sym.commonAlign), sym.commonSize
	case sym.at.section != 0:
		out.Value = u.offset(sym.at)
		if u.sections[sym.at.section-1].Flags&ThreadLocal != 0 {
			out.Type = TLSType
		}
		if sym.size != 0 {
			out.Size = u.constant(sym.size)
		} else if sym.end.section != 0 {
			out.Size = u.offset(sym.end) - out.Value
		}
	case sym.formula != nil:
		x := u.valueOf(s, 0)
		if !x.IsConstant() && sym.Binding != Local {
			u.Pos = sym.formula.pos
			u.fail("'%s' is an alias of '%s', which is not defined here", out.Name, u.names.spelling(x.Sym))
		}
		out.Section, out.Value = AbsoluteSection, x.Addend
		return out, x.IsConstant()
	case out.Binding == Local:
		out.Binding = Global
	}
	return out, true
}
