package asm

import (
	"cmp"
	"slices"
	"strings"
)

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
