package x86

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

// namedRegister is a register at one of its sizes. A segment has only a name.
type namedRegister struct {
	name string
	reg  asm.Reg
	size int
}

var registersByName = func() map[string]namedRegister {
	all := map[string]namedRegister{"st": {"st", st0, 0}}
	add := func(name string, r asm.Reg, size int) { all[name] = namedRegister{name, r, size} }
	for r := rax; r <= r15; r++ {
		for size := 1; size <= 8; size *= 2 {
			add(regName(r, size), r, size)
		}
	}
	for r := xmm0; r <= rip; r++ {
		add(regNames[r], r, 0)
	}
	for r := ah; r < ah+4; r++ {
		add(regNames[r], r, 1)
	}
	for _, name := range segmentNames {
		add(name, 0, 0)
	}
	return all
}()

type writtenKind uint8

const (
	writtenRegister writtenKind = iota
	writtenMemory
	writtenImmediate
)

// written is an operand as the text has it.
type written struct {
	kind writtenKind
	namedRegister
	starred bool

	// The value of an immediate or a displacement.
	sym    asm.Sym
	mod    uint8
	addend int64

	base, index asm.Reg
	shift       uint8
	short       bool // the registers of the address have 32 bits of the 64
	segment     string
}

func (r *reader) operand(p *gas.Parser) (o written) {
	if p.Accept("$") {
		o.kind = writtenImmediate
		r.value(p, &o)
		return o
	}
	if o.starred = p.Accept("*"); p.Peek() == '%' {
		o.namedRegister = r.register(p)
		if o.reg != 0 || !p.Accept(":") {
			return o
		}
		o.segment, o.name = o.name, ""
	}
	o.kind = writtenMemory
	start := p.Mark()
	bare := p.Accept("(") && (p.Peek() == '%' || p.Peek() == ',')
	if p.Reset(start); !bare {
		r.value(p, &o)
	}
	if p.Accept("(") {
		r.address(p, &o)
	}
	if r.word == 4 || o.short {
		o.addend = narrowed(o.addend, 4)
	}
	if !fitsInt32(o.addend) {
		p.Reset(start)
		p.Fail("the displacement does not fit 32 bits")
	}
	return o
}

// narrowed sign-extends a number that fits size bytes when it is read as unsigned.
func narrowed(x int64, size int) int64 {
	if size < 8 && x>>(8*size) == 0 {
		return truncate(x, size)
	}
	return x
}

func (r *reader) value(p *gas.Parser, o *written) {
	text := p.Rest()
	v := p.Expr()
	o.sym, o.addend = v.Sym, v.Addend
	if v.Suffix != "" {
		if o.mod = r.modifierOf(v.Suffix); o.mod == modNone {
			p.Fail("'@%s' is not supported", v.Suffix)
		}
	} else if strings.Contains(text[:len(text)-len(p.Rest())], globalOffsetTable) {
		o.mod = modGOTBase
	}
}

func (c *codec) modifierOf(suffix string) uint8 {
	i := slices.IndexFunc(c.modifiers[:], func(m modifier) bool { return strings.EqualFold(m.suffix, "@"+suffix) })
	return uint8(max(i, modNone))
}

func (r *reader) register(p *gas.Parser) namedRegister {
	start := p.Mark()
	p.Expect("%")
	name := strings.ToLower(p.Word())
	reg, ok := registersByName[name]
	if name == "st" && p.Accept("(") {
		reg.reg += asm.Reg(p.ConstantIn(0, 7))
		p.Expect(")")
	}
	if !ok || r.word == 4 && !existsIn32(reg) {
		p.Reset(start)
		p.Fail("unknown or unsupported register '%%%s'", name)
	}
	return reg
}

func existsIn32(r namedRegister) bool {
	extended := (isGeneral(r.reg) || isXMM(r.reg)) && number(r.reg) >= 8
	return !extended && r.reg != rip && r.size != 8 && (r.size != 1 || r.reg < rsp || r.reg >= ah)
}

// address takes what follows the parenthesis: base, index, scale.
func (r *reader) address(p *gas.Parser, o *written) {
	var base, index namedRegister
	if p.Peek() == '%' {
		base = r.register(p)
	}
	if p.Accept(",") && p.Peek() == '%' {
		index = r.register(p)
		p.Accept(",")
	}
	if base.name == "dx" && index.name == "" && p.Accept(")") {
		*o = written{namedRegister: base} // a port
		return
	}
	if p.Peek() != ')' {
		scale := p.ConstantIn(1, 8)
		if o.shift = uint8(bits.TrailingZeros64(uint64(scale))); scale != 1<<o.shift {
			p.Fail("the scale must be 1, 2, 4 or 8")
		}
	}
	size := max(base.size, index.size)
	fits := func(x namedRegister) bool { return x.name == "" || isGeneral(x.reg) && x.size == size && size >= 4 }
	if index.reg == rsp || !fits(index) || !fits(base) && (base.reg != rip || index.name != "") {
		p.Fail("these registers make no address")
	}
	o.base, o.index, o.short = base.reg, index.reg, size == 4 && r.word == 8
	p.Expect(")")
}
