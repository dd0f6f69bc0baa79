package riscv64

import (
	"math"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/targets/internal/rowsearch"
)

// reader reads operands into an instruction. Its methods report whether the text
// has the right shape; encode judges ranges.
type reader struct {
	*gas.Parser
	in asm.Inst
}

func (r *reader) operands(operands format, search *rowsearch.Search) bool {
	for i := range operands {
		o := &operands[i]
		if search.Reached(); i > 0 && !r.Accept(",") {
			return o.kind == rounding
		}
		if search.Reached(); !r.operand(o) {
			return false
		}
	}
	return true
}

func (r *reader) operand(o *operand) bool {
	switch o.kind {
	case general, floating, anyRegister:
		reg := registerNamed(r.Word())
		r.in.R[o.place] = reg
		return reg != 0 && (o.kind == anyRegister || isFloat(reg) == (o.kind == floating))
	case loadMemory, storeMemory, baseOnly:
		return r.address()
	case accessSets:
		return r.accessSet() && r.Accept(",") && r.accessSet()
	case rounding:
		mode := slices.Index(roundingNames[:], r.Word())
		r.in.Shift = uint8(mode)
		return mode >= 0 && roundingNames[mode] != ""
	case towardZero:
		return r.Word() == "rtz"
	case branchLabel, jumpLabel, farLabel:
		return r.symbol(r.Expr()) && (!r.Accept("@") || r.Word() == "plt")
	case controlRegister:
		if r.controlRegister() {
			return true
		}
	}
	x, ok := r.immediate()
	if o.small {
		r.in.Shift = uint8(min(uint64(x), math.MaxUint8))
	} else {
		r.in.Imm = x
	}
	return ok
}

func (r *reader) symbol(x gas.Value) bool {
	r.in.Sym, r.in.Disp = x.Sym, int32(x.Addend)
	return x.Sym != 0 && asm.FitsSigned(x.Addend, 32)
}

// immediate takes a constant, or else a part of a symbol's address into Sym, Disp and Mod.
func (r *reader) immediate() (n int64, ok bool) {
	start := r.Mark()
	if !r.Accept("%") {
		x := r.Expr()
		return x.Addend, x.Sym == 0
	}
	name, mod := "%"+r.Word(), modNone
	for i := range modifiers {
		if modifiers[i].name == name {
			mod = uint8(i)
		}
	}
	if mod == modNone {
		r.Reset(start)
		r.Fail("unknown or unsupported relocation modifier '%s'", name)
	}
	r.in.Flags |= uncompressed
	switch x := r.Expr(); {
	case x.Sym != 0:
		r.in.Mod = mod
		return 0, r.symbol(x)
	case mod == modHigh:
		return upperImmOf(x.Addend), true
	default:
		return lowImm(x.Addend), mod == modLow
	}
}

func (r *reader) address() bool {
	start := r.Mark()
	if r.base() {
		return true
	}
	r.Reset(start)
	offset, ok := r.immediate()
	if r.in.Mod == modNone {
		r.in.Disp = int32(max(min(offset, math.MaxInt32), math.MinInt32))
	}
	return ok && r.base()
}

func (r *reader) base() bool {
	return r.Accept("(") && r.operand(&operand{kind: general, place: asm.Base}) && r.Accept(")")
}

// accessSet shifts four more bits into Imm.
func (r *reader) accessSet() bool {
	rest := r.Word()
	for _, letter := range accessLetters {
		var has bool
		r.in.Imm <<= 1
		if rest, has = strings.CutPrefix(rest, string(letter)); has {
			r.in.Imm |= 1
		}
	}
	return rest == ""
}

// controlRegister takes the name of one, if that comes next.
func (r *reader) controlRegister() bool {
	start, name := r.Mark(), r.Word()
	for _, csr := range &controlRegisters {
		if csr.name == name {
			r.in.Imm = csr.number
			return true
		}
	}
	r.Reset(start)
	return false
}
