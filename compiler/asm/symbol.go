package asm

import (
	"strconv"
	"strings"
)

// Sym names a symbol of a Names table if positive, or the numbered local label
// -Sym if negative. The zero Sym is none.
type Sym int32

// LabelSym returns local label number n, which is positive.
func LabelSym(n int32) Sym { return Sym(-n) }

// IsLabel reports whether s is a numbered local label.
func (s Sym) IsLabel() bool { return s < 0 }

// Names numbers the symbols of one unit.
type Names struct {
	names  []string
	ids    map[string]Sym
	labels int32
}

// NewNames returns an empty table.
func NewNames() *Names { return &Names{names: []string{""}, ids: map[string]Sym{}} }

// Intern returns the symbol of that name. New ones are numbered from 1 on.
func (n *Names) Intern(name string) Sym {
	s := n.ids[name]
	if s == 0 {
		s = Sym(len(n.names))
		n.names = append(n.names, name)
		n.ids[name] = s
	}
	return s
}

// NewTemporary returns a symbol that no name leads to, and that stays out of the
// object. Messages call it by the description.
func (n *Names) NewTemporary(description string) Sym {
	n.names = append(n.names, ".L"+description)
	return Sym(len(n.names) - 1)
}

// ReserveLabels sets aside count local labels, and returns the number before the first.
func (n *Names) ReserveLabels(count int32) int32 {
	n.labels += count
	return n.labels - count
}

// Reserved returns the numbered label that has the name, if there is one.
func (n *Names) Reserved(name string) Sym {
	digits, ok := strings.CutPrefix(name, ".L")
	if !ok || digits == "" || digits[0] < '1' || digits[0] > '9' {
		return 0
	}
	number, err := strconv.ParseInt(digits, 10, 32)
	if err != nil || int32(number) > n.labels {
		return 0
	}
	return LabelSym(int32(number))
}

// NewLabel returns an unused local label.
func (n *Names) NewLabel() Sym { return LabelSym(n.ReserveLabels(1) + 1) }

// Name returns the name of s.
func (n *Names) Name(s Sym) string {
	if s.IsLabel() {
		return ".L" + strconv.Itoa(int(-s))
	}
	return n.names[s]
}

// spelling returns what a message calls s.
func (n *Names) spelling(s Sym) string {
	if name := n.Name(s); s <= 0 || n.ids[name] == s {
		return name
	}
	return strings.TrimPrefix(n.names[s], ".L")
}

// Binding is ELF's, with its numbers.
type Binding uint8

// The bindings.
const (
	Local Binding = iota
	Global
	Weak
)

// SymbolType is ELF's, with its numbers.
type SymbolType uint8

// The types of symbols.
const (
	NoType       SymbolType = 0
	ObjectType   SymbolType = 1
	FuncType     SymbolType = 2
	SectionType  SymbolType = 3
	FileType     SymbolType = 4
	TLSType      SymbolType = 6
	IndirectType SymbolType = 10 // a function that returns the one to call
)

// SymbolInfo is what a symbol is, apart from where.
type SymbolInfo struct {
	Binding    Binding
	Type       SymbolType
	Visibility uint8 // ELF's number
}
