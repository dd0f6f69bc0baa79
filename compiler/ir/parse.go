package ir

import "strings"

// Parse reads the text form of a module. Pointers are I64 unless it says
// otherwise, and a symbol that is only mentioned is external. The words that
// qualify a declaration or an instruction stand in the order that String gives
// them. Parse does not check what Verify does.
func Parse(text string) (*Module, error) {
	p := parser{scanner: scanner{lines: strings.Split(text, "\n")}, m: NewModule(I64)}
	p.declareInOrder()
	for p.nextLine() {
		p.declaration()
	}
	if p.err != nil {
		return nil, p.err
	}
	return p.m, nil
}

type parser struct {
	scanner
	m *Module
}

// declareInOrder numbers the symbols as they are declared, not as they are first mentioned.
func (p *parser) declareInOrder() {
	for p.nextLine() {
		if word := p.take(); word == "func" || word == "data" || word == "symbol" {
			p.symbol(p.take())
		}
		p.words = nil
	}
	p.line = 0
}

func (p *parser) declaration() {
	switch word := p.take(); word {
	case "pointer":
		if p.m.Ptr = p.optionalType(); p.m.Ptr != I32 && p.m.Ptr != I64 {
			p.fail("pointers are i32 or i64")
		}
	case "interposable":
		p.m.Interposable = true
	case "symbol":
		p.properties(p.m.Symbols[p.symbol(p.take())])
	case "data":
		s := p.m.Symbols[p.symbol(p.take())]
		p.properties(s)
		s.Data = p.data()
	case "func":
		id := p.symbol(p.take())
		s := p.m.Symbols[id]
		s.Func = NewFunc(p.m, id, p.signature())
		p.properties(s)
		s.Attrs |= Function
		p.body(s.Func)
	case "initializer":
		p.m.Initializers = append(p.m.Initializers,
			Initializer{p.symbol(p.take()), int(p.number("priority")), p.accept("atexit")})
	case "asm":
		p.m.Asms = append(p.m.Asms, p.asm())
	default:
		p.fail("unknown declaration %q", word)
	}
}

func (p *parser) symbol(word string) SymbolID {
	name, found := strings.CutPrefix(word, "@")
	if !found {
		p.fail("expected a symbol, found %q", word)
	}
	if strings.HasPrefix(name, `"`) {
		name = p.unquote(name)
	}
	return p.m.Declare(name)
}

func typeNamed(name string) Type {
	for t := range NumTypes {
		if t.String() == name {
			return t
		}
	}
	return Void
}

func (p *parser) optionalType() Type {
	t := typeNamed(p.peek())
	if t != Void {
		p.take()
	}
	return t
}

func (p *parser) properties(s *Symbol) {
	s.Linkage = Linkage(p.choice(linkageNames[:]))
	s.Visibility = Visibility(p.choice(visibilityNames[:]))
	s.TLS = TLSModel(p.choice(tlsNames[:]))
	s.Attrs = Attrs(p.bits(attrNames[:]))
	s.Align, s.Size, s.Section = int32(p.number("align")), p.number("size"), p.quoted("section")
	if p.accept("alias") {
		s.Alias = p.symbol(p.take())
	}
}

// insideBraces moves to the next line, unless that closes the braces.
func (p *parser) insideBraces() bool {
	p.nextLine()
	return p.until("}")
}

func (p *parser) data() *Data {
	d := &Data{}
	p.expect("{")
	for p.insideBraces() {
		if p.accept("bytes") {
			d.Chunks = append(d.Chunks, Chunk{p.integer(p.take()), []byte(p.unquote(p.take()))})
			continue
		}
		p.expect("reloc")
		offset := p.integer(p.take())
		name, addend := p.splitOffset(p.take())
		d.Relocs = append(d.Relocs, Reloc{
			Offset: offset, Addend: addend, Symbol: p.symbol(name), Size: uint8(p.number("size")),
			Block: BlockID(p.number("block")), MinusBlock: BlockID(p.number("minus")),
		})
	}
	return d
}

func (p *parser) signature() *Signature {
	s := &Signature{Params: p.params()}
	if p.accept("->") {
		s.Results = p.params()
	}
	s.Variadic, s.StackSize, s.CalleePop = p.accept("variadic"), int32(p.number("stack")), int32(p.number("pop"))
	s.Lends = p.accept("lends")
	return s
}

func (p *parser) params() []Param {
	var params []Param
	for p.expect("("); p.until(")"); {
		t := p.optionalType()
		if t == Void {
			p.fail("expected a type, found %q", p.peek())
		}
		params = append(params, Param{t, p.location(""), p.location("high"), int32(p.number("copy")), int32(p.number("align"))})
	}
	return params
}

func (p *parser) location(prefix string) Loc {
	return Loc{uint8(p.number(prefix + "reg")), int32(p.number(prefix + "at"))}
}

func (p *parser) asm() *Asm {
	a := &Asm{Template: p.unquote(p.take()), Basic: p.accept("basic"), Volatile: p.accept("volatile")}
	for p.accept("[") {
		a.Operands = append(a.Operands, AsmOperand{
			Constraint: p.unquote(p.take()), Name: p.quoted("name"), Register: p.quoted("register"),
			Size: int32(p.number("size")), Memory: p.accept("memory"),
			Input: int32(p.number("input")), Result: int32(p.number("result")),
		})
		p.expect("]")
	}
	for p.has("clobber") {
		a.Clobbers = append(a.Clobbers, p.quoted("clobber"))
	}
	for p.has("label") {
		a.Labels = append(a.Labels, p.quoted("label"))
	}
	return a
}
