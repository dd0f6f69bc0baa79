package gas

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// maxFill bounds the copies of a value that one directive spells out.
const maxFill = 1 << 25

const maxAlignPower = 28

func (p *Parser) addDataDirectives() {
	add := func(names string, directive func()) {
		for name := range strings.FieldsSeq(names) {
			p.directives[name] = directive
		}
	}
	each := func(names string, item func()) { add(names, func() { p.list(item) }) }
	add(".byte .dc.b", func() { p.Words(1) })
	add(".short .hword .value .2byte .dc.w", func() { p.Words(2) })
	add(".long .int .4byte .dc.l", func() { p.Words(4) })
	add(".quad .8byte", func() { p.Words(8) })
	add(".word", func() { p.Words(p.syntax.WordSize) })
	each(".octa", p.octa)
	each(".uleb128", func() { p.unit.LEB(p.expr(), false) })
	each(".sleb128", func() { p.unit.LEB(p.expr(), true) })
	each(".float .single", func() { p.float(4) })
	each(".double", func() { p.float(8) })
	each(".ascii", func() { p.unit.Bytes(p.strings()) })
	each(".asciz .string", func() { p.unit.Bytes(append(p.strings(), 0)) })
	add(".zero .skip .space", func() { p.unit.Space(p.expr(), byte(max(p.filler(), 0))) })
	add(".org", func() { p.moveTo(p.expr(), byte(max(p.filler(), 0))) })
	add(".fill", p.fill)
	add(".incbin", p.includeBytes)
	add(".balign .align", func() { p.align(p.alignment()) })
	add(".p2align", func() { p.align(1 << p.ConstantIn(0, maxAlignPower)) })
	if p.syntax.AlignIsPower {
		add(".align", p.directives[".p2align"])
	}
}

// Words takes a list of expressions, and adds each as data of size bytes.
func (p *Parser) Words(size int) {
	p.list(func() {
		x, reloc := p.expr(), asm.RelocType(0)
		if p.suffix != "" {
			if reloc = p.syntax.DataReloc(p.suffix, size); reloc == 0 {
				p.Fail("'@%s' is not supported in data of %d bytes", p.suffix, size)
			}
		}
		p.unit.RelocatedWord(size, reloc, x)
	})
}

func (p *Parser) float(size int) {
	var bits uint64
	switch x := p.Float(8 * size); {
	case math.IsNaN(x):
		bits = 1<<(8*size-1) - 1 // the payload of GNU as, whatever the host's
	case size == 4:
		bits = uint64(math.Float32bits(float32(x)))
	default:
		bits = math.Float64bits(x)
	}
	p.unit.Word(size, asm.Expr{Addend: int64(bits)})
}

func (p *Parser) octa() {
	negative := p.Accept("-")
	n, ok := new(big.Int).SetString(p.Word(), 0)
	if !ok || n.BitLen() > 128 {
		p.Fail("expected an integer of 128 bits")
		return
	}
	if negative && n.Sign() != 0 {
		n.Sub(new(big.Int).Lsh(big.NewInt(1), 128), n)
	}
	data := n.FillBytes(make([]byte, 16))
	slices.Reverse(data)
	p.unit.Bytes(data)
}

// strings takes one string, or several in a row.
func (p *Parser) strings() []byte {
	data := []byte(p.Quoted())
	for p.Peek() == '"' {
		data = append(data, p.Quoted()...)
	}
	return data
}

// filler takes an optional byte to pad with, and returns -1 if there is none.
func (p *Parser) filler() int {
	if !p.optional() {
		return -1
	}
	return int(byte(p.ConstantIn(math.MinInt8, math.MaxUint8)))
}

// alignment takes a power of two.
func (p *Parser) alignment() int64 {
	n := max(p.ConstantIn(0, 1<<maxAlignPower), 1)
	if n&(n-1) != 0 {
		p.Fail("the alignment %d is no power of two", n)
		return 1
	}
	return n
}

func (p *Parser) align(align int64) {
	fill, limit := p.filler(), int64(0)
	if p.optional() {
		limit = p.ConstantIn(0, math.MaxInt32)
	}
	p.unit.AlignWith(align, fill, int32(limit))
}

// moveTo pads up to an address, or to an offset in the section.
func (p *Parser) moveTo(x asm.Expr, fill byte) {
	if x.IsConstant() {
		x.Sym = p.unit.SectionStart()
	}
	p.unit.Space(p.unit.Apply(asm.Subtract, x, asm.Expr{Sym: p.Here()}), fill)
}

func (p *Parser) fill() {
	count, size, value := p.expr(), int64(1), int64(0)
	if p.optional() {
		size = p.ConstantIn(0, 8)
	}
	if p.optional() {
		value = p.Constant()
	}
	switch {
	case size == 1 || value == 0:
		p.unit.Space(p.unit.Apply(asm.Multiply, count, asm.Expr{Addend: size}), byte(value))
	case !count.IsConstant() || count.Addend < 0 || count.Addend > maxFill:
		p.Fail("the count must be a constant from 0 to %d", maxFill)
	default:
		item := binary.LittleEndian.AppendUint64(nil, uint64(uint32(value)))
		p.unit.Bytes(bytes.Repeat(item[:size], int(count.Addend)))
	}
}

func (p *Parser) includeBytes() {
	_, data := p.namedFile()
	if p.optional() {
		data = data[p.ConstantIn(0, int64(len(data))):]
	}
	if p.optional() {
		data = data[:p.ConstantIn(0, int64(len(data)))]
	}
	p.unit.Bytes(data)
}

// namedFile takes the name of a file, and reads it.
func (p *Parser) namedFile() (name string, data []byte) {
	start := p.Mark()
	if name = p.Quoted(); p.ReadFile == nil {
		p.Fail("there are no files to read")
	}
	if p.Failed() {
		return name, nil
	}
	data, err := p.ReadFile(name)
	if err != nil {
		p.Reset(start)
		p.Fail("cannot read '%s': %v", name, err)
	}
	return name, data
}
