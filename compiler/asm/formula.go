package asm

import (
	"cmp"

	"github.com/ccc/ccc/compiler/diag"
)

// An expression is folded as far as is known when it is built. What remains is
// a Formula behind a temporary symbol, and is folded again, by the same rules,
// once the sections are laid out.

// Operator is a binary operator of assembly text.
type Operator uint8

// The operators. A comparison that holds gives -1; Both and Either give 1.
const (
	Add Operator = iota
	Subtract
	Multiply
	Divide
	Remainder
	ShiftLeft
	ShiftRight
	And
	Or
	Xor
	OrNot
	Both
	Either
	Equal
	Unequal
	Less
	AtMost
	Greater
	AtLeast
)

// formula is the value of a symbol that is no label.
type formula struct {
	op   Operator
	x, y Expr

	value Expr
	pos   diag.Pos
	round int32 // of the layout in which value was found
}

// maxFormulaDepth bounds how many symbols may be defined by one another.
const maxFormulaDepth = 500

// IsConstant reports whether x has no symbols.
func (x Expr) IsConstant() bool { return x.Sym == 0 && x.Minus == 0 }

// Apply returns x op y.
func (u *Unit) Apply(op Operator, x, y Expr) Expr {
	if z, ok := u.fold(op, x, y); ok {
		return z
	}
	s := u.names.NewTemporary("expression")
	u.symbol(s).formula = &formula{op: op, x: x, y: y, pos: u.Pos}
	return Expr{Sym: s}
}

// Name returns a temporary symbol with the value x.
func (u *Unit) Name(x Expr) Sym {
	s := u.names.NewTemporary("expression")
	u.Equate(s, x)
	return s
}

// Equate gives s the value x, in place of any that an earlier call gave it.
func (u *Unit) Equate(s Sym, x Expr) {
	sym := u.symbol(s)
	if sym.at.section != 0 {
		u.fail("symbol '%s' is already defined", u.names.spelling(s))
	}
	sym.formula = &formula{x: x, pos: u.Pos}
}

func (u *Unit) fold(op Operator, x, y Expr) (Expr, bool) {
	switch {
	case op == Add:
		return u.sum(x, y)
	case op == Subtract:
		return u.sum(x, Expr{y.Minus, y.Sym, -y.Addend})
	case op >= Equal && (!x.IsConstant() || !y.IsConstant()):
		difference, ok := u.fold(Subtract, x, y)
		return Expr{Addend: u.compute(op, difference.Addend, 0)}, ok && difference.IsConstant()
	case x.IsConstant() && y.IsConstant():
		return Expr{Addend: u.compute(op, x.Addend, y.Addend)}, true
	}
	return Expr{}, false
}

// sum cancels the symbols whose distance is known. It fails if two with the same sign remain.
func (u *Unit) sum(x, y Expr) (Expr, bool) {
	plus, minus, addend := [2]Sym{x.Sym, y.Sym}, [2]Sym{x.Minus, y.Minus}, x.Addend+y.Addend
	for i := range plus {
		for j := range minus {
			if d, ok := u.distance(minus[j], plus[i]); ok {
				plus[i], minus[j], addend = 0, 0, addend+d
			}
		}
	}
	ok := (plus[0] == 0 || plus[1] == 0) && (minus[0] == 0 || minus[1] == 0)
	return Expr{plus[0] | plus[1], minus[0] | minus[1], addend}, ok
}

// distance returns how far one symbol is from another, if that is known.
func (u *Unit) distance(from, to Sym) (int64, bool) {
	if from == 0 || to == 0 || from == to {
		return 0, from == to
	}
	a, b := u.symbol(from).at, u.symbol(to).at
	switch {
	case a.section == 0 || a.section != b.section:
		return 0, false
	case u.round > 0:
		return u.offset(b) - u.offset(a), true
	}
	var zeros int64
	gaps := u.sections[a.section-1].gaps[min(a.gaps, b.gaps):max(a.gaps, b.gaps)]
	for i := range gaps {
		if gaps[i].inst.Op != Nop || gaps[i].inst.Sym != 0 {
			return 0, false
		}
		zeros += gaps[i].size
	}
	if a.gaps > b.gaps {
		zeros = -zeros
	}
	return b.bytes - a.bytes + zeros, true
}

func (u *Unit) compute(op Operator, x, y int64) int64 {
	if y == 0 && (op == Divide || op == Remainder) {
		u.fail("division by zero")
		return 0
	}
	truth := func(holds bool, value int64) int64 {
		if holds {
			return value
		}
		return 0
	}
	switch op {
	case Multiply:
		return x * y
	case Divide:
		return x / y
	case Remainder:
		return x % y
	case ShiftLeft:
		return x << uint64(y)
	case ShiftRight:
		return int64(uint64(x) >> uint64(y))
	case And:
		return x & y
	case Or:
		return x | y
	case Xor:
		return x ^ y
	case OrNot:
		return x | ^y
	case Both:
		return truth(x != 0 && y != 0, 1)
	case Either:
		return truth(x != 0 || y != 0, 1)
	}
	holds := [...]bool{x == y, x != y, x < y, x <= y, x > y, x >= y}
	return truth(holds[op-Equal], -1)
}

// evaluate returns x in terms of labels and undefined symbols, by the current layout.
func (u *Unit) evaluate(x Expr, depth int) Expr {
	if x.Minus == 0 && u.symbol(x.Sym).formula == nil {
		return x
	}
	z, ok := u.fold(Subtract, u.valueOf(x.Sym, depth), u.valueOf(x.Minus, depth))
	if !ok {
		u.fail("cannot subtract '%s' from '%s'", u.names.spelling(x.Minus), u.names.spelling(x.Sym))
		return Expr{}
	}
	z.Addend += x.Addend
	return z
}

func (u *Unit) valueOf(s Sym, depth int) Expr {
	f := u.symbol(s).formula
	switch {
	case f == nil || u.symbol(s).at.section != 0:
		return Expr{Sym: s}
	case depth > maxFormulaDepth:
		u.Pos = f.pos
		u.fail("'%s' is defined by itself, or by more than %d others", u.names.spelling(s), maxFormulaDepth)
		f.value, f.round = Expr{}, u.round
	case f.round != u.round:
		value, ok := u.fold(f.op, u.evaluate(f.x, depth+1), u.evaluate(f.y, depth+1))
		if !ok {
			u.Pos = f.pos
			u.fail("the expression is neither a constant nor an address")
			value = Expr{}
		}
		f.value, f.round = value, u.round
	}
	return f.value
}

// placeAliases makes a label of each symbol that stands for one, so that
// branches to it can be relaxed. It takes over the label's size and type.
func (u *Unit) placeAliases() {
	for i := range u.symbols {
		target, addend := Sym(i), int64(0)
		for range maxFormulaDepth {
			f := u.symbol(target).formula
			if f == nil || f.op != Add || f.y != (Expr{}) || f.x.Minus != 0 {
				break
			}
			target, addend = f.x.Sym, addend+f.x.Addend
		}
		to := *u.symbol(target)
		if sym := &u.symbols[i]; sym.formula != nil && to.at.section != 0 {
			sym.at, sym.Type = to.at, cmp.Or(sym.Type, to.Type)
			sym.at.bytes += addend
			if sym.size == 0 && addend == 0 {
				sym.end, sym.size = to.end, to.size
			}
		}
	}
}

// placeFormulas makes a label of each symbol that has turned out to be an address.
func (u *Unit) placeFormulas() {
	for i := range u.symbols {
		if sym := u.symbols[i]; sym.formula != nil && sym.at.section == 0 {
			x := u.valueOf(Sym(i), 0)
			if at := u.symbol(x.Sym).at; at.section != 0 && x.Minus == 0 {
				at.bytes += x.Addend
				u.symbols[i].at = at
			}
		}
	}
}

// constant returns the value of s, which must be a number.
func (u *Unit) constant(s Sym) int64 {
	x := u.valueOf(s, 0)
	if !x.IsConstant() {
		u.Pos = u.symbol(s).formula.pos
		u.fail("the expression is no constant")
	}
	return x.Addend
}
