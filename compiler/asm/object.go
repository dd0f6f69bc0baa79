package asm

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"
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

// maxSectionData bounds the bytes that one section may hold in memory.
const maxSectionData = 1 << 30

// Finish lays out the sections and returns the object.
func (u *Unit) Finish() (*Object, error) {
	u.resolveAliases()
	for _, s := range u.sections {
		u.relax(s)
	}
	u.addUnwindTable()
	u.addLineTable()

	obj := &Object{ISA: u.isa, Sections: make([]Section, len(u.sections))}
	for i, s := range u.sections {
		out := &obj.Sections[i]
		*out = Section{SectionInfo: s.SectionInfo, Align: s.align, Size: u.offset(s.here())}
		switch {
		case s.Kind == NoBits:
			if len(s.fixups) > 0 || slices.ContainsFunc(s.bytes, func(b byte) bool { return b != 0 }) {
				u.fail("section '%s' can hold only zeros", s.Name)
			}
		case out.Size > maxSectionData:
			u.fail("section '%s' has %d bytes, more than the limit of %d", s.Name, out.Size, maxSectionData)
		default:
			u.settle(u.fill(s), out)
		}
	}
	if u.err != nil {
		return nil, u.err
	}
	u.listSymbols(obj)
	return obj, u.err
}

func (u *Unit) resolveAliases() {
	for i := range u.symbols {
		target := u.symbols[i].alias
		if target == 0 {
			continue
		}
		for steps := 0; u.symbol(target).alias != 0 && steps < len(u.symbols); steps++ {
			target = u.symbol(target).alias
		}
		to := *u.symbol(target)
		if to.at.section == 0 {
			u.fail("'%s' is an alias of '%s', which is not defined here", u.names.Name(Sym(i)), u.names.Name(target))
		}
		u.symbols[i].at, u.symbols[i].end = to.at, to.end
	}
}

// settle patches the fixups whose value is known, and turns the others into
// relocations. Until listSymbols runs, Reloc.Symbol holds a Sym, or else
// sectionSym plus the number of a section.
func (u *Unit) settle(s *section, out *Section) {
	out.Data = s.bytes
	slices.SortStableFunc(s.fixups, func(a, b fixup) int { return cmp.Compare(a.at.bytes, b.at.bytes) })
	for _, f := range s.fixups {
		field := s.bytes[f.at.bytes:]
		if f.typ == 0 && u.settleWord(&f, field) {
			continue
		}
		target, class := u.symbol(f.Sym), u.isa.RelocClass(f.typ)
		r := Reloc{Offset: f.at.bytes, Addend: f.Addend, Type: f.typ, Symbol: int32(f.Sym)}
		local := target.Binding == Local && target.at.section != 0
		switch {
		case local && class == RelocRelative && target.at.section == s.index:
			u.patch(f, field, u.offset(target.at)+f.Addend-f.at.bytes)
			continue
		case local && class <= RelocRelative && u.sections[target.at.section-1].Flags&Merged == 0:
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

const sectionSym = 1 << 30

func (u *Unit) patch(f fixup, field []byte, value int64) {
	if !u.isa.Patch(f.typ, field, value) {
		u.fail("'%s' is out of the instruction's reach", u.names.Name(f.Sym))
	}
}

// settleWord writes a data word whose value is known. Otherwise it picks the
// fixup's relocation and returns false.
func (u *Unit) settleWord(f *fixup, field []byte) bool {
	value := f.Addend
	plus, minus := u.symbol(f.Sym).at, u.symbol(f.Minus).at
	switch {
	case f.Sym == 0 && f.Minus == 0:
	case f.Minus == 0:
		if f.typ = u.isa.Absolute[bits.TrailingZeros8(f.size)]; f.typ != 0 {
			return false
		}
		u.fail("the address of '%s' does not fit a field of %d bytes", u.names.Name(f.Sym), f.size)
	case minus.section != 0 && minus.section == plus.section:
		value += u.offset(plus) - u.offset(minus)
	case minus.section == f.at.section && f.size == 4:
		f.typ, f.Addend = u.isa.Relative32, f.Addend+f.at.bytes-u.offset(minus)
		return false
	default:
		u.fail("cannot subtract '%s' from '%s'", u.names.Name(f.Minus), u.names.Name(f.Sym))
	}
	for i := range f.size {
		field[i] = byte(value >> (8 * i))
	}
	return true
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
	for _, locals := range []bool{true, false} {
		for s := Sym(1 - len(u.labels)); int(s) < len(u.symbols); s++ {
			if sym := u.symbol(s); s != 0 && locals == (sym.Binding == Local && sym.at.section != 0) {
				u.listSymbol(obj, s)
			}
		}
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

func (u *Unit) listSymbol(obj *Object, s Sym) {
	sym := u.symbol(s)
	private := s.IsLabel() || strings.HasPrefix(u.names.Name(s), ".L")
	if !sym.used && (private || sym.at.section == 0 && sym.commonAlign == 0) {
		return
	}
	out := Symbol{SymbolInfo: sym.SymbolInfo, Name: u.names.Name(s), Section: sym.at.section}
	switch {
	case sym.commonAlign != 0:
		out.Section, out.Value, out.Size = CommonSection, int64(sym.commonAlign), sym.commonSize
	case sym.at.section != 0:
		out.Value = u.offset(sym.at)
		if sym.end.section != 0 {
			out.Size = u.offset(sym.end) - out.Value
		}
	case private:
		u.fail("local label '%s' is not defined", out.Name)
	case out.Binding == Local:
		out.Binding = Global
	}
	sym.index = int32(len(obj.Symbols))
	obj.Symbols = append(obj.Symbols, out)
}
