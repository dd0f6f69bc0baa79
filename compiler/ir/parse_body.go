package ir

import (
	"maps"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"
)

// bodyParser reads the slots and blocks of one function.
type bodyParser struct {
	*parser
	f       *Func
	block   BlockID
	named   map[string]Value
	implied Type // of bare integers in the current instruction
}

func (p *parser) body(f *Func) {
	b := bodyParser{parser: p, f: f, block: Entry, named: map[string]Value{}}
	for p.expect("{"); p.insideBraces(); {
		switch label, isLabel := strings.CutSuffix(p.peek(), ":"); {
		case isLabel:
			p.take()
			b.block = b.blockNamed(label)
			f.Blocks[b.block].Flags = BlockFlags(p.bits(blockFlagNames[:]))
		case p.accept("slot"):
			id := b.slotNamed(p.take())
			f.Slots[id] = Slot{
				Size: p.number("size"), Align: int32(p.number("align")),
				Fixed: p.accept("fixed"), Offset: int32(p.number("at")), Layer: Layer(p.number("layer")),
			}
		default:
			b.instruction()
		}
	}
	for _, name := range slices.Sorted(maps.Keys(b.named)) {
		if f.BlockOf(b.named[name]) == 0 {
			p.fail("%s is never defined", name)
		}
	}
	for v := range f.Insts {
		if in := &f.Insts[v]; p.err == nil && in.Op == OpCall && f.Sigs[in.C] == nil {
			f.Sigs[in.C] = f.impliedSignature(Value(v))
		}
	}
}

func (p *bodyParser) blockNamed(word string) BlockID {
	b := BlockID(p.index(word, "b"))
	for len(p.f.Blocks) <= int(b) {
		p.f.NewBlock()
	}
	return b
}

func (p *bodyParser) slotNamed(word string) SlotID {
	s := SlotID(p.index(word, "$"))
	for len(p.f.Slots) <= int(s) {
		p.f.NewSlot(Slot{Align: 1})
	}
	return s
}

// valueNamed makes room for a value when it is first mentioned.
func (p *bodyParser) valueNamed(name string) Value {
	if p.named[name] == 0 {
		p.named[name] = p.f.add(Inst{}, 0)
	}
	return p.named[name]
}

func (p *bodyParser) instruction() {
	f := p.f
	var v Value
	if name := p.peek(); name[0] == '%' {
		v = p.valueNamed(p.take())
		p.expect("=")
		if f.BlockOf(v) != 0 {
			p.fail("%s is defined twice", name)
			return
		}
	} else {
		v = f.add(Inst{}, 0)
	}
	in := p.operation()
	list := p.operands(&in)
	p.qualifiers(&in)
	f.Insts[v] = in
	f.attach(v, p.block, 0)
	if in.Op.has(hasList) {
		f.SetList(v, list)
	}
	if in.Op == OpSwitch {
		f.SetCases(v, p.cases())
	}
}

// operation reads up to and including the stated type.
func (p *bodyParser) operation() Inst {
	in := Inst{Op: p.op()}
	switch in.Op {
	case OpCmp:
		in.Aux = uint8(p.cond())
	case OpLanewise:
		in.C = Value(p.op())
	case OpLaneCmp:
		in.C = Value(p.cond())
	case OpAtomicRMW:
		in.C = Value(p.choice(rmwNames[:]))
	}
	in.Type = p.optionalType()
	p.implied = impliedType(in.Op, in.Type)
	switch in.Op {
	case OpCmp:
		in.Type = I32
	case OpStore, OpAtomicStore:
		in.Type = Void
	}
	return in
}

func (p *bodyParser) op() Op {
	for op := OpParam; op < NumOps; op++ {
		if p.accept(op.String()) {
			return op
		}
	}
	p.fail("unknown operation %q", p.peek())
	return OpNop
}

func (p *bodyParser) cond() Cond {
	for c := range NumConds {
		if p.accept(c.String()) {
			return c
		}
	}
	p.fail("unknown relation %q", p.peek())
	return Eq
}

// operands fills in the operand fields and successors, and returns the list.
func (p *bodyParser) operands(in *Inst) (list []Value) {
	switch in.Op {
	case OpPhi:
		for p.accept("[") {
			list = append(list, Value(p.blockNamed(p.take())), p.value())
			p.expect("]")
		}
	case OpCall, OpAsm, OpIntrinsic:
		if in.Op == OpCall {
			list = append(list, p.value())
		}
		for p.expect("("); p.until(")"); {
			list = append(list, p.value())
		}
	case OpReturn:
		for p.more() {
			list = append(list, p.value())
		}
	case OpTLSAddr:
		in.A = Value(p.symbol(p.take()))
	}
	for i, field := range []*Value{&in.A, &in.B, &in.C} {
		if in.Op.has(usesA << i) {
			*field = p.value()
		}
	}
	if in.Op.IsTerminator() {
		var succs []BlockID
		for strings.HasPrefix(p.peek(), "b") {
			succs = append(succs, p.blockNamed(p.take()))
		}
		p.f.SetSuccs(p.block, succs...)
	}
	return list
}

func (p *bodyParser) qualifiers(in *Inst) {
	switch key := in.Op.auxKey(); {
	case in.Op == OpBranch:
		in.Aux = uint8(p.choice(hintNames[:]))
	case in.Op.IsVector():
		in.Aux = uint8(p.choice(laneNames[:]))
	case key == "align":
		in.Aux = uint8(bits.TrailingZeros64(uint64(max(1, p.number(key)))))
	case in.Op != OpCmp:
		in.Aux = uint8(p.number(key))
	}
	if in.Op.IsAtomic() {
		in.Flags = Flags(p.choice(orderNames[:]))
	} else {
		in.Flags = Flags(p.bits(in.Op.flagNames()))
	}
	switch f := p.f; in.Op {
	case OpParam:
		in.A = Value(p.index(p.take(), "#"))
	case OpResult:
		in.B = Value(p.index(p.take(), "#"))
	case OpExtract, OpInsert, OpIntrinsic:
		in.C = Value(p.index(p.take(), "#"))
	case OpLoad, OpStore:
		in.C = Value(p.number("class"))
	case OpAsm:
		in.C, f.Asms = Value(len(f.Asms)), append(f.Asms, p.asm())
	case OpCall:
		in.C, f.Sigs = Value(len(f.Sigs)), append(f.Sigs, nil)
		if p.more() {
			f.Sigs[in.C] = p.signature()
		}
	}
}

func (p *bodyParser) cases() []Case {
	indexOf := map[BlockID]int32{}
	for i, s := range p.f.Succs(p.block) {
		indexOf[s] = int32(i)
	}
	var cases []Case
	for p.accept("[") {
		low := p.integer(p.take())
		high := low
		if !strings.HasPrefix(p.peek(), "b") {
			high = p.integer(p.take())
		}
		succ, found := indexOf[p.blockNamed(p.take())]
		if !found {
			p.fail("the case of %d leads to no successor", low)
		}
		cases = append(cases, Case{low, high, succ})
		p.expect("]")
	}
	return cases
}

func (p *bodyParser) value() Value {
	word := p.take()
	switch {
	case word == "":
		return 0
	case word[0] == '%':
		return p.valueNamed(word)
	case word[0] == '&':
		return p.f.BlockAddr(p.blockNamed(word[1:]))
	case word[0] == '@':
		name, offset := p.splitOffset(word)
		return p.f.SymAddr(p.symbol(name), offset)
	case word[0] == '$':
		name, offset := p.splitOffset(word)
		return p.f.SlotAddr(p.slotNamed(name), offset)
	}
	text, typeName, typed := strings.Cut(word, ":")
	t := p.implied
	if typed {
		t = typeNamed(typeName)
	}
	v := p.constant(t, text)
	if v == 0 {
		p.fail("%q is no value", word)
	}
	return v
}

// constant returns none if the text is malformed.
func (p *bodyParser) constant(t Type, text string) Value {
	switch {
	case t.Size() == 0:
	case text == "undef":
		return p.f.Undef(t)
	case strings.HasPrefix(text, "0x"):
		if n, ok := new(big.Int).SetString(text, 0); ok {
			low := new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64))
			return p.f.Const(t, low.Uint64(), n.Rsh(n, 64).Uint64())
		}
	case t.IsInt():
		return p.f.Int(t, p.integer(text))
	case t == F32:
		if x, err := strconv.ParseFloat(text, 32); err == nil {
			return p.f.Const(t, uint64(math.Float32bits(float32(x))), 0)
		}
	case t == F64:
		if x, err := strconv.ParseFloat(text, 64); err == nil {
			return p.f.Const(t, math.Float64bits(x), 0)
		}
	}
	return 0
}
