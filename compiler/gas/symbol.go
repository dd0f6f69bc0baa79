package gas

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// Symbol returns the symbol of that name.
func (p *Parser) Symbol(name string) asm.Sym {
	if label := p.names.Reserved(name); label != 0 && p.inline {
		return label
	}
	return p.names.Intern(name)
}

// Here returns a new label at the current place.
func (p *Parser) Here() asm.Sym {
	s := p.names.NewTemporary(".")
	p.unit.Label(s)
	return s
}

func (p *Parser) label(name string) {
	if isDigit(name[0]) {
		if n, err := strconv.ParseUint(name, 10, 32); err == nil {
			label := p.numericLabel(n, true)
			p.numeric[n] = numericLabel{before: label}
			p.unit.Label(label)
			return
		}
	}
	p.unit.Label(p.Symbol(name))
}

// numericLabel holds the latest definition of a number, and the next if that is wanted.
type numericLabel struct{ before, after asm.Sym }

func (p *Parser) numericLabel(n uint64, forward bool) asm.Sym {
	l := p.numeric[n]
	if !forward {
		return l.before
	}
	if l.after == 0 {
		l.after = p.names.NewTemporary(strconv.FormatUint(n, 10) + "f")
		p.numeric[n] = l
	}
	return l.after
}

// assign gives a symbol the value that comes next. Uses up to the next assignment
// see this value; uses before the first see that of the first.
func (p *Parser) assign(name string) {
	x := p.expr()
	if name == "." {
		p.moveTo(x, 0)
		return
	}
	s := p.Symbol(name)
	if _, again := p.variables[s]; !again {
		p.unit.Equate(s, x)
		if !x.IsConstant() {
			x = asm.Expr{Sym: s} // so that relocations name the alias
		}
	}
	p.variables[s] = x
}

var symbolTypes = map[string]asm.SymbolType{
	"function": asm.FuncType, "stt_func": asm.FuncType, "object": asm.ObjectType, "stt_object": asm.ObjectType,
	"tls_object": asm.TLSType, "stt_tls": asm.TLSType, "notype": asm.NoType, "stt_notype": asm.NoType,
	"gnu_indirect_function": asm.IndirectType, "stt_gnu_ifunc": asm.IndirectType,
}

func (p *Parser) addSymbolDirectives() {
	d := p.directives
	declare := func(info asm.SymbolInfo) func() {
		return func() { p.list(func() { p.unit.Declare(p.Symbol(p.name()), info) }) }
	}
	d[".globl"], d[".weak"] = declare(asm.SymbolInfo{Binding: asm.Global}), declare(asm.SymbolInfo{Binding: asm.Weak})
	d[".global"], d[".extern"] = d[".globl"], declare(asm.SymbolInfo{})
	for i, name := range []string{".internal", ".hidden", ".protected"} {
		d[name] = declare(asm.SymbolInfo{Visibility: uint8(1 + i)})
	}
	d[".local"] = func() { p.list(func() { p.locals[p.Symbol(p.name())] = true }) }
	d[".set"] = func() { p.assign(p.nameAndComma()) }
	d[".equ"] = d[".set"]
	d[".equiv"] = func() {
		name := p.nameAndComma()
		if p.unit.IsDefined(p.Symbol(name)) {
			p.Fail("symbol '%s' is already defined", name)
		}
		p.assign(name)
	}
	d[".symver"] = func() {
		s, versioned := p.Symbol(p.nameAndComma()), p.takeRest()
		if !strings.Contains(versioned, "@") || strings.Contains(versioned, "@@@") || strings.ContainsAny(versioned, ", \t") {
			p.Fail("expected name@version or name@@version")
		}
		p.unit.Version(s, p.Symbol(versioned))
	}
	d[".size"] = func() { p.unit.SetSize(p.Symbol(p.nameAndComma()), p.expr()) }
	d[".type"] = func() {
		s := p.Symbol(p.name())
		p.Accept(",")
		t, ok := symbolTypes[strings.ToLower(p.typeName())]
		if !ok {
			p.Fail("unknown type of symbol")
		}
		p.unit.Declare(s, asm.SymbolInfo{Type: t})
	}
	d[".comm"], d[".lcomm"] = func() { p.common(false) }, func() { p.common(true) }
}

func (p *Parser) nameAndComma() string {
	name := p.name()
	p.Expect(",")
	return name
}

// typeName takes the type of a symbol or section, in any of its spellings.
func (p *Parser) typeName() string {
	_ = p.Accept("@") || p.Accept("%") || p.Accept("#")
	return p.name()
}

func (p *Parser) common(local bool) {
	const maxSize, usualAlign = 1 << 40, 16
	s := p.Symbol(p.nameAndComma())
	size := p.ConstantIn(0, maxSize)
	align := min(int64(1)<<bits.Len64(uint64(size)/2), usualAlign)
	if p.optional() {
		align = p.alignment()
	}
	if !local && !p.locals[s] {
		p.unit.Common(s, size, int(align))
		return
	}
	section, number := p.unit.Current()
	p.unit.Section(asm.NamedSection(".bss"))
	p.unit.Align(int(align))
	p.unit.Declare(s, asm.SymbolInfo{Type: asm.ObjectType})
	p.unit.Label(s)
	p.unit.Zeros(size)
	p.unit.End(s)
	p.unit.Subsection(section, number)
}
