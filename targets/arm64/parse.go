package arm64

import (
	"math"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/targets/internal/rowsearch"
)

// reader reads operands into an instruction whose row and widths are chosen.
// Its methods report whether the text has the right shape; encode judges ranges.
type reader struct {
	*gas.Parser
	dialect *dialect
	in      asm.Inst
}

func (r *reader) operands(search *rowsearch.Search) bool {
	operands := forms[r.in.Op].operands
	for i := range operands {
		o := &operands[i]
		if search.Reached(); i > 0 && !o.isLane() && !r.Accept(",") {
			return false
		}
		if search.Reached(); !r.operand(o) {
			return false
		}
	}
	return true
}

func (r *reader) operand(o *operand) bool {
	switch {
	case o.isRegister() && o.width != 0:
		return r.list(o)
	case o.isRegister():
		return r.register(o)
	case o.isAddress():
		return r.address(o.kind)
	case o.isLane():
		return r.Accept("[") && r.number(o) && r.Accept("]")
	case o.kind == literalLabel && r.Accept("="):
		return r.literal()
	case o.isLabel():
		return r.symbolic() && r.in.Sym != 0
	}
	return r.immediate(o)
}

func (r *reader) word() string { return strings.ToLower(r.Word()) }

// register parses a name that may have an arrangement.
func (d *dialect) register(word string) (r writtenRegister, ok bool) {
	word = strings.ToLower(word)
	name, _, _ := strings.Cut(word, ".")
	if r, ok = parseRegisterName(name); !ok {
		r, ok = d.aliases[name]
	}
	r.suffix += word[len(name):]
	return r, ok
}

// atRegister reports whether a register comes next.
func (r *reader) atRegister() bool {
	defer r.Reset(r.Mark())
	_, ok := r.dialect.register(r.Word())
	return ok
}

func (r *reader) register(o *operand) bool {
	written, ok := r.dialect.register(r.Word())
	if !ok {
		return false
	}
	switch o.kind {
	case shifted:
		r.shift(shiftNames[:msl], &r.in.Cond)
	case extended:
		r.extension()
		if r.in.Flags&wide != 0 && written.letter == 'x' && r.in.Cond&uxtx != uxtx {
			written.letter = 'w' // its upper half is not used, so either name will do
		}
	case successor:
		if written.reg != generalRegister(number(r.in.R[o.place])+1) {
			return false
		}
		written.reg = r.in.R[o.place]
	}
	r.in.R[o.place] = written.reg
	return r.isSpelled(written, o.kind)
}

func (r *reader) isSpelled(written writtenRegister, kind operandKind) bool {
	letter, suffix := spelling(&r.in, kind)
	if kind == lane && len(written.suffix) > len(suffix) { // a whole arrangement may stand for its element
		if _, ok := indexOf(arrangementNames[:], written.suffix); ok {
			return written.letter == letter && strings.HasSuffix(written.suffix, suffix[1:])
		}
	}
	return written.letter == letter && written.suffix == suffix
}

// list reads registers in a row, one by one or as a range.
func (r *reader) list(o *operand) bool {
	count := uint32(0)
	for more, isRange := r.Accept("{"), false; more; more = isRange || r.Accept(",") {
		written, ok := r.dialect.register(r.Word())
		if count == 0 {
			r.in.R[o.place] = written.reg
		}
		step := (number(written.reg) - number(r.in.R[o.place])) % 32
		if !ok || !r.isSpelled(written, o.kind) || step != count && !isRange {
			return false
		}
		count, isRange = step+1, r.Accept("-")
	}
	return count == uint32(o.width) && r.Accept("}")
}

// shift takes a comma, one of the names and a count, if they come next. An
// extension may lack the count.
func (r *reader) shift(names []string, way *uint8) bool {
	start := r.Mark()
	if r.Accept(",") {
		word := r.word()
		name := strings.TrimRight(word, "0123456789")
		if index, ok := indexOf(names, name); ok {
			*way = index
			if count, err := strconv.ParseUint(word[len(name):], 10, 6); err == nil {
				r.in.Shift = uint8(count)
			} else if c := r.Peek(); len(name) == len("lsl") || c != 0 && c != ']' {
				r.Accept("#")
				r.in.Shift = uint8(r.ConstantIn(0, 63))
			}
			return true
		}
	}
	r.Reset(start)
	return false
}

func (r *reader) shiftBy(way uint8) bool { return r.shift(shiftNames[way:way+1], new(uint8)) }

// extension takes an optional extension. A plain shift is that of the whole register.
func (r *reader) extension() {
	if r.shift(extendNames[:], &r.in.Cond) {
		return
	}
	r.shiftBy(lsl)
	if r.in.Cond = uxtx; r.in.Flags&wide == 0 && forms[r.in.Op].Size == 0 {
		r.in.Cond = uxtw
	}
}

func (r *reader) address(kind operandKind) bool {
	if !r.Accept("[") || !r.register(&operand{kind: always64, place: asm.Base}) {
		return false
	}
	hasOffset := r.Accept(",")
	if hasOffset && !r.offset(kind == memory || kind == hintMemory) || !r.Accept("]") {
		return false
	}
	switch {
	case r.Accept("!"):
		r.in.Flags |= preIndex
	case !hasOffset && r.Accept(","):
		r.in.Flags |= postIndex
		if kind == vectorMemory && r.atRegister() {
			return r.register(&operand{kind: always64, place: asm.Index}) && r.in.R[asm.Index] != zr && r.in.R[asm.Index] != sp
		}
		return r.offset(false)
	}
	return true
}

func (r *reader) offset(mayIndex bool) bool {
	if !r.atRegister() {
		return r.symbolic()
	}
	written, _ := r.dialect.register(r.Word())
	r.extension()
	if r.in.R[asm.Index] = written.reg; written.reg == zr {
		r.in.Shift = 0 // no index adds as much
	}
	return mayIndex && written.reg != sp && written.letter == indexLetter(r.in.Cond)
}

// symbolic takes an expression with an optional modifier into Sym and Disp.
func (r *reader) symbolic() bool {
	if r.Accept("#"); r.Accept(":") {
		start, name := r.Mark(), ":"+r.word()+":"
		for mod := range modifiers {
			if modifiers[mod].name == name {
				r.in.Mod = uint8(mod)
			}
		}
		if r.in.Mod == modNone {
			r.Reset(start)
			r.Fail("unknown or unsupported relocation modifier '%s'", name)
		}
		r.Expect(":")
	}
	x := r.Expr()
	if r.in.Mod != modNone && (x.Sym == 0 || !asm.FitsSigned(x.Addend, 32)) {
		x = gas.Value{Sym: r.Unit().Name(asm.Expr{Sym: x.Sym, Addend: x.Addend})}
	}
	r.in.Sym, r.in.Disp = x.Sym, int32(x.Addend)
	return asm.FitsSigned(x.Addend, 32)
}

// literal puts a value into the pool.
func (r *reader) literal() bool {
	x, f := r.Expr(), &forms[r.in.Op]
	l := literal{asm.Expr{Sym: x.Sym, Addend: x.Addend}, 4 << (f.Bits >> 30 & 1)}
	if !r.AtEnd() || r.Failed() || f.operands[0].kind == scalarQ || f.operands[0].kind == named {
		return false
	}
	r.in.Sym = r.dialect.poolOf(r.Parser).labelOf(r.Unit(), l)
	return true
}

// number takes a constant.
func (r *reader) number(o *operand) bool {
	if r.atRegister() {
		return false
	}
	r.Accept("#")
	x := r.Constant()
	if o.place == inShift {
		r.in.Shift = uint8(min(uint64(x), math.MaxUint8))
	} else {
		r.in.Imm = x
	}
	return true
}

func (r *reader) immediate(o *operand) (ok bool) {
	if r.Accept("#"); r.Peek() == ':' {
		ok = (o.kind == arithmeticImm || o.kind == halfwordImm) && r.symbolic()
		if r.in.Shift = modifiers[r.in.Mod].shift; o.kind == arithmeticImm {
			r.shiftBy(lsl)
		}
		return ok
	}
	switch o.kind {
	case condition, inverseCondition:
		r.in.Cond, ok = parseCondition(r.word())
	case named:
		start := r.Mark()
		if r.in.Imm, ok = o.names.valueOf(r.word()); !ok && o.width != 0 {
			r.Reset(start)
			ok = r.number(o)
		}
	case floatImm, vectorFloat, floatZero:
		ok = !r.atRegister() && r.float(o.kind)
	case movzImm:
		ok = !r.atRegister() && r.moved()
	case filledByte:
		ok = r.number(o) && r.shiftBy(msl)
	case arithmeticImm, negatedImm, halfwordImm, shiftedByte:
		ok = r.number(o)
		r.shiftBy(lsl)
	default:
		ok = r.number(o)
	}
	return ok
}

func (r *reader) float(kind operandKind) (ok bool) {
	x := r.Float(64)
	if kind == floatZero {
		return math.Float64bits(x) == 0
	}
	if r.in.Imm, ok = floatImmediate(x); !ok {
		r.in.Imm = -1
	}
	return true
}

// moved takes the operand of a mov. One that is not known yet, such as the length
// of a later string, must turn out to fit 16 bits.
func (r *reader) moved() bool {
	x := r.Expr()
	if x.Sym == 0 {
		r.in.Imm = x.Addend
		return true
	}
	r.in.Op, r.in.Sym, r.in.Disp, r.in.Mod = opMovz, x.Sym, int32(x.Addend), modHalfword
	return asm.FitsSigned(x.Addend, 32)
}
