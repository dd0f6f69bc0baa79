package ir

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// String returns the text form of the module.
func (m *Module) String() string {
	p := printer{m: m}
	p.printf("pointer %v\n", m.Ptr)
	if m.Interposable {
		p.printf("interposable\n")
	}
	for id := 1; id < len(m.Symbols); id++ {
		p.declaration(SymbolID(id))
	}
	for _, in := range m.Initializers {
		p.printf("initializer %s", p.symbol(in.Symbol, 0))
		p.number("priority", int64(in.Priority))
		p.wordIf(in.AtExit, "atexit")
		p.printf("\n")
	}
	for _, a := range m.Asms {
		p.printf("asm")
		p.asm(a)
		p.printf("\n")
	}
	return p.out.String()
}

// String returns the text form of the function. Values are numbered in the order
// of the text, whatever their ids.
func (f *Func) String() string {
	p := printer{m: f.Module}
	p.function(f)
	return p.out.String()
}

type printer struct {
	out     strings.Builder
	m       *Module
	f       *Func
	numbers []int32 // by Value
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.out, format, args...) }

func (p *printer) wordIf(present bool, word string) {
	if present && word != "" {
		p.printf(" %s", word)
	}
}

func (p *printer) bits(set uint32, names []string) {
	for i, name := range names {
		p.wordIf(set>>i&1 != 0, name)
	}
}

func (p *printer) number(key string, n int64) {
	if n != 0 {
		p.printf(" %s=%d", key, n)
	}
}

func (p *printer) quoted(key, s string) {
	if s != "" {
		p.printf(" %s=%+q", key, s)
	}
}

func (p *printer) symbol(id SymbolID, offset int64) string {
	name := p.m.Symbols[id].Name
	odd := func(r rune) bool {
		return r != '_' && r != '.' && (r < '0' || r > '9') && (r|0x20 < 'a' || r|0x20 > 'z')
	}
	if name == "" || strings.ContainsFunc(name, odd) {
		name = strconv.QuoteToASCII(name)
	}
	return "@" + name + offsetText(offset)
}

func offsetText(offset int64) string {
	if offset == 0 {
		return ""
	}
	return fmt.Sprintf("%+d", offset)
}

func (p *printer) declaration(id SymbolID) {
	switch s := p.m.Symbols[id]; {
	case s.Func != nil:
		p.printf("\n")
		p.function(s.Func)
	case s.Data != nil:
		p.printf("data %s", p.symbol(id, 0))
		p.properties(s, s.Attrs)
		p.data(s.Data)
	default:
		p.printf("symbol %s", p.symbol(id, 0))
		p.properties(s, s.Attrs)
		p.printf("\n")
	}
}

func (p *printer) properties(s *Symbol, attrs Attrs) {
	p.wordIf(true, linkageNames[s.Linkage])
	p.wordIf(true, visibilityNames[s.Visibility])
	p.wordIf(true, tlsNames[s.TLS])
	p.bits(uint32(attrs), attrNames[:])
	p.number("align", int64(s.Align))
	p.number("size", s.Size)
	p.quoted("section", s.Section)
	if s.Alias != 0 {
		p.printf(" alias %s", p.symbol(s.Alias, 0))
	}
}

func (p *printer) data(d *Data) {
	p.printf(" {\n")
	for _, c := range d.Chunks {
		p.printf("  bytes %d %+q\n", c.Offset, c.Bytes)
	}
	for _, r := range d.Relocs {
		p.printf("  reloc %d %s size=%d", r.Offset, p.symbol(r.Symbol, r.Addend), r.Size)
		p.number("block", int64(r.Block))
		p.number("minus", int64(r.MinusBlock))
		p.printf("\n")
	}
	p.printf("}\n")
}

func (p *printer) signature(s *Signature) {
	p.params(s.Params)
	if len(s.Results) > 0 {
		p.printf(" ->")
		p.params(s.Results)
	}
	p.wordIf(s.Variadic, "variadic")
	p.number("stack", int64(s.StackSize))
	p.number("pop", int64(s.CalleePop))
	p.wordIf(s.Lends, "lends")
}

func (p *printer) params(params []Param) {
	p.printf(" (")
	for i, param := range params {
		if i > 0 {
			p.printf(", ")
		}
		p.printf("%v", param.Type)
		p.location("", param.Loc)
		p.location("high", param.High)
		p.number("copy", int64(param.CopySize))
		p.number("align", int64(param.CopyAlign))
	}
	p.printf(")")
}

func (p *printer) location(prefix string, l Loc) {
	p.number(prefix+"reg", int64(l.Reg))
	p.number(prefix+"at", int64(l.Offset))
}

func (p *printer) asm(a *Asm) {
	p.printf(" %+q", a.Template)
	p.wordIf(a.Basic, "basic")
	p.wordIf(a.Volatile, "volatile")
	for _, o := range a.Operands {
		p.printf(" [%+q", o.Constraint)
		p.quoted("name", o.Name)
		p.quoted("register", o.Register)
		p.number("size", int64(o.Size))
		p.wordIf(o.Memory, "memory")
		p.printf(" input=%d result=%d]", o.Input, o.Result)
	}
	for _, c := range a.Clobbers {
		p.printf(" clobber=%+q", c)
	}
	for _, l := range a.Labels {
		p.printf(" label=%+q", l)
	}
}

func (p *printer) setFunc(f *Func) {
	p.f, p.numbers = f, make([]int32, len(f.Insts))
	var count int32
	for b := range f.Blocks {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			if f.Type(v) != Void {
				count++
				p.numbers[v] = count
			}
		}
	}
}

func (p *printer) function(f *Func) {
	p.setFunc(f)
	s := p.m.Symbols[f.Symbol]
	p.printf("func %s", p.symbol(f.Symbol, 0))
	p.signature(f.Sig)
	p.properties(s, s.Attrs&^Function)
	p.printf(" {\n")
	p.slots()
	for id, b := range f.Blocks {
		if b.First == 0 {
			continue
		}
		p.printf("b%d:", id)
		p.bits(uint32(b.Flags), blockFlagNames[:])
		for v := b.First; v != 0; v = f.Next(v) {
			p.printf("\n  ")
			p.instruction(v)
		}
		p.printf("\n")
	}
	p.printf("}\n")
}

// slots prints the slots that are in use.
func (p *printer) slots() {
	used := make([]bool, len(p.f.Slots))
	for v, count := range p.f.CountUses(nil) {
		if in := &p.f.Insts[v]; count > 0 && in.Op == OpSlotAddr {
			used[in.A] = true
		}
	}
	for id, s := range p.f.Slots {
		if !used[id] {
			continue
		}
		p.printf("  slot $%d size=%d align=%d", id, s.Size, s.Align)
		p.wordIf(s.Fixed, "fixed")
		p.number("at", int64(s.Offset))
		p.number("layer", int64(s.Layer))
		p.printf("\n")
	}
}

func (p *printer) instruction(v Value) {
	f, in := p.f, &p.f.Insts[v]
	if in.Type != Void {
		p.printf("%%%d = ", p.numbers[v])
	}
	p.printf("%v", in.Op)
	stated := in.Type
	switch in.Op {
	case OpCmp:
		p.printf(" %v", in.Cond())
		stated = f.Type(in.A)
	case OpLanewise:
		p.printf(" %v", Op(in.C))
	case OpLaneCmp:
		p.printf(" %v", Cond(in.C))
	case OpAtomicRMW:
		p.printf(" %s", rmwNames[in.C])
	case OpStore, OpAtomicStore:
		stated = f.Type(in.B)
	}
	p.wordIf(stated != Void, stated.String())
	p.operands(v, impliedType(in.Op, stated))
	p.qualifiers(v)
}

func (p *printer) operands(v Value, implied Type) {
	f, in := p.f, &p.f.Insts[v]
	var texts []string
	for _, operand := range f.Operands(v, nil) {
		texts = append(texts, p.value(*operand, implied))
	}
	switch in.Op {
	case OpPhi:
		for i, text := range texts {
			p.printf(" [b%d %s]", f.List(v)[2*i], text)
		}
	case OpCall:
		p.printf(" %s(%s)", texts[0], strings.Join(texts[1:], ", "))
	case OpAsm, OpIntrinsic:
		p.printf(" (%s)", strings.Join(texts, ", "))
	case OpTLSAddr:
		p.printf(" %s", p.symbol(in.Symbol(), 0))
	default:
		if in.Op.IsTerminator() {
			for _, s := range f.Succs(f.BlockOf(v)) {
				texts = append(texts, fmt.Sprintf("b%d", s))
			}
		}
		p.wordIf(true, strings.Join(texts, ", "))
	}
}

// qualifiers prints the fields that are not operands.
func (p *printer) qualifiers(v Value) {
	f, in := p.f, &p.f.Insts[v]
	switch key := in.Op.auxKey(); {
	case in.Op == OpBranch:
		p.wordIf(true, hintNames[in.Aux])
	case in.Op.IsVector():
		p.wordIf(true, laneNames[in.Aux])
	case key == "align":
		p.number(key, 1<<in.Aux)
	case in.Op != OpCmp:
		p.number(key, int64(in.Aux))
	}
	if in.Op.IsAtomic() {
		p.wordIf(true, orderNames[in.Order()])
	} else {
		p.bits(uint32(in.Flags), in.Op.flagNames())
	}
	switch in.Op {
	case OpParam:
		p.printf(" #%d", in.A)
	case OpResult:
		p.printf(" #%d", in.B)
	case OpExtract, OpInsert, OpIntrinsic:
		p.printf(" #%d", in.C)
	case OpLoad, OpStore:
		p.number("class", int64(in.C))
	case OpAsm:
		p.asm(f.Asms[in.C])
	case OpCall:
		if sig := f.CallSig(v); !sig.Equal(f.impliedSignature(v)) {
			p.signature(sig)
		}
	case OpSwitch:
		for _, c := range f.Cases(v) {
			p.printf(" [%d", c.Low)
			p.wordIf(c.High != c.Low, strconv.FormatInt(c.High, 10))
			p.printf(" b%d]", f.Succs(f.BlockOf(v))[c.Succ])
		}
	}
}

func (p *printer) value(v Value, implied Type) string {
	switch in := &p.f.Insts[v]; in.Op {
	case OpConst:
		if in.Type == implied {
			return p.constant(v)
		}
		return p.constant(v) + ":" + in.Type.String()
	case OpUndef:
		return "undef:" + in.Type.String()
	case OpSymAddr:
		return p.symbol(in.Symbol(), in.Int())
	case OpSlotAddr:
		return fmt.Sprintf("$%d%s", in.A, offsetText(in.Int()))
	case OpBlockAddr:
		return fmt.Sprintf("&b%d", in.A)
	}
	return fmt.Sprintf("%%%d", p.numbers[v])
}

// constant gives a number in decimal where that is simple, else its bits.
func (p *printer) constant(v Value) string {
	low, high := p.f.ConstBits(v)
	switch t := p.f.Type(v); {
	case t.IsInt() && int64(high) == int64(low)>>63:
		return strconv.FormatInt(int64(low), 10)
	case t == F32 && low>>23&0xff != 0xff:
		return strconv.FormatFloat(float64(math.Float32frombits(uint32(low))), 'g', -1, 32)
	case t == F64 && low>>52&0x7ff != 0x7ff:
		return strconv.FormatFloat(math.Float64frombits(low), 'g', -1, 64)
	case high == 0:
		return fmt.Sprintf("%#x", low)
	}
	return fmt.Sprintf("%#x%016x", high, low)
}
