package gas

import (
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// operators are the binary ones, each before those that start it. Their
// precedence is not C's.
var operators = [...]struct {
	text       string
	op         asm.Operator
	precedence int
}{
	{"&&", asm.Both, 2}, {"||", asm.Either, 1},
	{"<<", asm.ShiftLeft, 6}, {">>", asm.ShiftRight, 6},
	{"==", asm.Equal, 3}, {"!=", asm.Unequal, 3}, {"<>", asm.Unequal, 3},
	{"<=", asm.AtMost, 3}, {">=", asm.AtLeast, 3}, {"<", asm.Less, 3}, {">", asm.Greater, 3},
	{"+", asm.Add, 4}, {"-", asm.Subtract, 4},
	{"|", asm.Or, 5}, {"&", asm.And, 5}, {"^", asm.Xor, 5}, {"!", asm.OrNot, 5},
	{"*", asm.Multiply, 6}, {"/", asm.Divide, 6}, {"%", asm.Remainder, 6},
}

const maxExprDepth = 100

// Expr takes an expression. It ends before anything that cannot continue it,
// such as the parenthesis of a base register.
func (p *Parser) Expr() Value {
	x := p.expr()
	if x.Minus != 0 {
		x = asm.Expr{Sym: p.unit.Name(x)}
	}
	return Value{x.Sym, x.Addend, p.suffix}
}

// Constant takes an expression whose value must be known by now.
func (p *Parser) Constant() int64 {
	start := p.Mark()
	x := p.expr()
	if !x.IsConstant() && !p.Failed() {
		p.Reset(start)
		p.Fail("expected a constant")
	}
	return x.Addend
}

// ConstantIn takes a constant from low to high. After a failure it returns low.
func (p *Parser) ConstantIn(low, high int64) int64 {
	start := p.Mark()
	n := p.Constant()
	if (n < low || n > high) && !p.Failed() {
		p.Reset(start)
		p.Fail("%d is not in the range from %d to %d", n, low, high)
	}
	if p.Failed() {
		return low
	}
	return n
}

// Float takes a floating-point number, and rounds it to 32 or 64 bits.
func (p *Parser) Float(bits int) float64 {
	rest := p.Rest()
	n := strings.IndexAny(rest+",", ", \t")
	text := rest[:n]
	if len(text) > 2 && text[0] == '0' && strings.IndexByte("fFdDrR", text[1]) >= 0 {
		text = text[2:]
	}
	x, err := strconv.ParseFloat(text, bits)
	if err != nil {
		p.Fail("expected a floating-point number")
		return 0
	}
	p.at += n
	return x
}

func (p *Parser) expr() asm.Expr {
	p.suffix = ""
	return p.binary(1, 0)
}

func (p *Parser) binary(least, depth int) asm.Expr {
	x := p.unary(depth)
	for {
		if c := p.Peek(); c == 0 || c == ',' || c == '(' {
			return x
		}
		i := 0
		for i < len(operators) && !strings.HasPrefix(p.Rest(), operators[i].text) {
			i++
		}
		if i == len(operators) || operators[i].precedence < least {
			return x
		}
		o := &operators[i]
		p.at += len(o.text)
		x = p.unit.Apply(o.op, x, p.binary(o.precedence+1, depth))
	}
}

func (p *Parser) unary(depth int) asm.Expr {
	if depth > maxExprDepth {
		p.Fail("the expression is nested more than %d deep", maxExprDepth)
	}
	switch c := p.Peek(); {
	case isDigit(c):
		return p.number()
	case startsName(c) || c == '"':
		return p.reference()
	case p.Accept("-"):
		return p.unit.Apply(asm.Subtract, asm.Expr{}, p.unary(depth+1))
	case p.Accept("+"):
		return p.unary(depth + 1)
	case p.Accept("~"):
		return p.unit.Apply(asm.OrNot, asm.Expr{}, p.unary(depth+1))
	case p.Accept("!"):
		isZero := p.unit.Apply(asm.Equal, asm.Expr{}, p.unary(depth+1))
		return p.unit.Apply(asm.And, isZero, asm.Expr{Addend: 1})
	case p.Accept("("):
		x := p.binary(1, depth+1)
		p.Expect(")")
		return x
	case p.syntax.Brackets && p.Accept("["):
		x := p.binary(1, depth+1)
		p.Expect("]")
		return x
	case p.Accept("'") && p.at < len(p.line):
		c := p.character()
		p.Accept("'")
		return asm.Expr{Addend: int64(c)}
	}
	p.Fail("expected an expression")
	return asm.Expr{}
}

// number takes an integer, or a reference to a numeric label such as 1b.
func (p *Parser) number() asm.Expr {
	start := p.Mark()
	text := p.Word()
	digits, last := text[:len(text)-1], text[len(text)-1]
	if n, err := strconv.ParseUint(digits, 10, 32); (last == 'b' || last == 'f') && err == nil {
		label := p.numericLabel(n, last == 'f')
		if label == 0 {
			p.Reset(start)
			p.Fail("no label '%d' comes before this", n)
		}
		return asm.Expr{Sym: label}
	}
	n, err := strconv.ParseUint(strings.TrimRight(text, "uUlL"), 0, 64)
	if err != nil {
		p.Reset(start)
		p.Fail("'%s' is no integer of 64 bits", text)
	}
	return asm.Expr{Addend: int64(n)}
}

// reference takes a symbol with its suffix.
func (p *Parser) reference() asm.Expr {
	name := p.name()
	if name == "." {
		return asm.Expr{Sym: p.Here()}
	}
	s := p.Symbol(name)
	x, isVariable := p.variables[s]
	if p.syntax.DataReloc != nil && p.Accept("@") {
		p.suffix = strings.ToLower(p.Word())
		isVariable = isVariable && !x.IsConstant() // the relocation needs a symbol
	}
	if isVariable {
		return x
	}
	return asm.Expr{Sym: s}
}
