package cgen

import (
	"fmt"
	"math/big"
)

// expr is an expression without side effects.
type expr struct {
	text string
	scalar
	size int // an integer's magnitude is at most 2 to this power
}

// literal favours the values at which arithmetic changes its behaviour.
func (g *generator) literal(t scalar) expr {
	if t.float {
		text := pick(g, "0.0", "(-0.0)", "1.0", "(-1.0)", "2.0", "0.5", "0.1", "3.0", "1e10", "(-7.25)", "1e-30", "16777217.0")
		return t.value(fmt.Sprintf("(%s)%s", t.name, text))
	}
	x := big.NewInt(int64(g.between(-2, 9)))
	switch g.random.IntN(5) {
	case 0, 1:
		x.Lsh(big.NewInt(pick[int64](g, 1, 1, -1, 3, 255)), uint(pick(g, g.random.IntN(t.width), 7, 8, 11, 12, 15, 16, 31, t.width-1)))
		x.Add(x, big.NewInt(int64(g.between(-1, 1))))
	case 2:
		x.SetUint64(g.random.Uint64() >> g.random.IntN(64))
	}
	x = t.wrap(x)
	return expr{t.constant(x), t.promoted(), x.BitLen()}
}

// convert casts e to t. A float is first brought into an integer's range.
func convert(e expr, t scalar) expr {
	if e.float && !t.float {
		low, high := "-1", fmt.Sprint("0x1p", t.width)
		if t.signed {
			low, high = fmt.Sprint("-0x1p", t.width-1), fmt.Sprint("0x1p", t.width-1)
		}
		return t.value(fmt.Sprintf("(%s)within(%s, %s, %s)", t.name, e.text, low, high))
	}
	if e.scalar == t {
		return e
	}
	result := t.value(fmt.Sprintf("(%s)%s", t.name, e.text))
	if !t.float && (t.signed || !e.signed) {
		result.size = min(e.size, t.width)
	}
	return result
}

func (g *generator) shallow(t scalar) expr { return g.expression(t, 1) }

func (g *generator) expression(t scalar, depth int) expr {
	switch {
	case depth <= 0 || g.oneIn(6):
		return convert(g.leaf(t), t)
	case g.oneIn(5):
		return convert(g.expression(g.scalarType(), depth), t)
	case g.oneIn(9):
		return g.choice(t, depth-1)
	case t.float:
		return g.floatOperation(t, depth-1)
	}
	return convert(g.integerOperation(t, depth-1), t)
}

func (g *generator) leaf(t scalar) expr {
	if g.oneIn(5) {
		return g.literal(t)
	}
	if len(g.counters) > 0 && g.oneIn(4) {
		return pick(g, g.counters...).expr
	}
	e := g.place(false)
	if e.float != t.float { // a second try keeps conversions rare
		e = g.place(false)
	}
	return e.value(fmt.Sprintf("(%s)%s", e.name, e.text)) // the cast is for bit-fields
}

// place returns a variable, an element or a member.
func (g *generator) place(toWrite bool) expr {
	usable := func(readOnly bool) bool { return !toWrite || !readOnly }
	for {
		switch n := g.random.IntN(10); {
		case n < 2 || n < 5 && len(g.counters) > 0:
			if a, ok := pickIf(g, g.arrays, func(a array) bool { return usable(a.readOnly) }); ok {
				return g.element(a)
			}
		case n == 5:
			if o, ok := pickIf(g, g.objects, func(o object) bool { return usable(o.readOnly) }); ok {
				m := pick(g, o.record.members...)
				return m.value(g.whole(o) + m.text)
			}
		default:
			// Later variables are the more local ones.
			recent := g.variables[g.random.IntN(len(g.variables)):]
			if v, ok := pickIf(g, recent, func(v variable) bool { return usable(v.readOnly) }); ok {
				return v.expr
			}
		}
	}
}

func (g *generator) element(a array) expr {
	if !a.element.float && g.oneIn(12) {
		bytes := a.element.width / 8
		return integer(8, false).value(fmt.Sprintf("((u8 *)%s)[%s]", a.name, g.index(a.first*bytes, a.last*bytes)))
	}
	return a.element.value(fmt.Sprintf("%s[%s]", a.name, g.index(a.first, a.last)))
}

func (g *generator) whole(o object) string {
	if o.rows {
		return fmt.Sprintf("%s[%s]", o.text, g.index(0, rowCount-1))
	}
	return o.text
}

// choice returns a conditional expression, often in the shape of a minimum or maximum.
func (g *generator) choice(t scalar, depth int) expr {
	a, b := g.expression(t, depth), g.expression(t, depth)
	test := fmt.Sprintf("%s %s %s", a.text, g.relation(), b.text)
	if depth > 0 || g.oneIn(2) {
		test = g.condition(depth)
	}
	return expr{fmt.Sprintf("(%s ? %s : %s)", test, a.text, b.text), t, max(a.size, b.size)}
}

func (g *generator) relation() string { return pick(g, "<", "<=", ">", ">=", "==", "!=") }

func (g *generator) condition(depth int) string {
	t := g.scalarType()
	switch g.random.IntN(8) {
	case 0:
		return fmt.Sprintf("(%s %s %s)", g.condition(depth-1), pick(g, "&&", "||", "&", "|", "^"), g.condition(depth-1))
	case 1:
		return fmt.Sprintf(pick(g, "!%s", "!%s", "(int)__builtin_expect(%s, 0)", "(int)__builtin_expect(%s, 1)"), g.condition(depth))
	case 2: // two tests of one value, which may decide each other or form a range
		x := g.leaf(t)
		return fmt.Sprintf("(%s %s %s %s %[1]s %[5]s %s)", x.text, g.relation(), g.literal(x.scalar).text,
			pick(g, "&&", "||"), g.relation(), g.literal(x.scalar).text)
	case 3:
		return fmt.Sprintf("((%s & %d) != 0)", g.expression(g.integerType(), depth).text, pick(g, 1, 2, 3, 128))
	case 4:
		if len(g.counters) > 0 {
			c := pick(g, g.counters...)
			return fmt.Sprintf("(%s %s %s)", c.text, g.relation(), c.constant(pick(g, c.values...)))
		}
	}
	return fmt.Sprintf("(%s %s %s)", g.expression(t, depth).text, g.relation(), g.expression(t, depth-1).text)
}

// floatOperation subtracts by way of temporaries. They keep gcc from taking 0.0 - x for -x, which it
// does even at -O0 if x was an integer.
func (g *generator) floatOperation(t scalar, depth int) expr {
	a := g.expression(t, depth)
	switch g.random.IntN(12) {
	case 0:
		return t.value("(-" + a.text + ")")
	case 1:
		return t.value(fmt.Sprintf("(%s)__builtin_%s(%s)", t.name, pick(g, "fabs", "fabs", "sqrt", "floor", "trunc"), a.text))
	case 2: // exact in every format of long double
		small := integer(16, true)
		return t.value(fmt.Sprintf("(%s)({ long double %s = (long double)%s * %s; %[2]s - %[5]s; })", t.name, g.name("t"),
			g.expression(small, depth).text, g.expression(small, 0).text, g.expression(integer(32, false), 0).text))
	}
	return t.value(fmt.Sprintf("({ %s %s = %s, %s = %s; %[2]s %[6]s %[4]s; })",
		t.name, g.name("t"), a.text, g.name("t"), g.expression(t, depth).text, pick(g, "+", "+", "-", "*", "*", "/")))
}

// integerOperation computes with operands of type t, and gives its promoted type or another integer type.
func (g *generator) integerOperation(t scalar, depth int) expr {
	wide := t.promoted()
	a := convert(g.expression(t, depth), wide)
	b := convert(g.literal(t), wide)
	if !g.oneIn(3) {
		b = convert(g.expression(t, depth), wide)
	}
	switch g.random.IntN(16) {
	case 0, 1, 2, 3:
		return arithmetic(a, pick(g, "+", "+", "-"), b, max(a.size, b.size)+1)
	case 4, 5:
		return arithmetic(a, "*", b, a.size+b.size)
	case 6, 7, 8:
		return expr{fmt.Sprintf("(%s %s %s)", a.text, pick(g, "&", "|", "^"), b.text), wide, min(max(a.size, b.size)+1, wide.width)}
	case 9, 10:
		return g.shift(a, b)
	case 11:
		return g.division(a, b)
	case 12:
		return expr{g.condition(depth), integer(32, true), 1}
	case 13:
		if g.oneIn(2) {
			return wide.value("(~" + a.text + ")")
		}
		return arithmetic(expr{"0", wide, 0}, "-", a, a.size)
	case 14:
		bits := g.between(1, 30)
		return expr{fmt.Sprintf("(%s & %d)", a.text, 1<<bits-1), wide, bits}
	}
	return g.builtin(a, b)
}

// arithmetic applies an operator whose exact result has the given size: signed if that fits, else unsigned.
func arithmetic(a expr, operator string, b expr, size int) expr {
	if a.signed && size < a.width-1 {
		return expr{fmt.Sprintf("(%s %s %s)", a.text, operator, b.text), a.scalar, size}
	}
	unsigned := integer(a.width, false)
	return convert(unsigned.value(fmt.Sprintf("(%s %s %s)", convert(a, unsigned).text, operator, convert(b, unsigned).text)), a.scalar)
}

func (g *generator) shift(a, b expr) expr {
	count := fmt.Sprint(pick(g, g.random.IntN(a.width), 1, 2, 3, 8, 16, 24, a.width-1))
	if g.oneIn(3) {
		count = fmt.Sprintf("(%s & %d)", b.text, a.width-1)
	}
	unsigned := integer(a.width, false)
	switch bits := convert(a, unsigned).text; g.random.IntN(5) {
	case 0, 1:
		return expr{fmt.Sprintf("(%s >> %s)", a.text, count), a.scalar, a.size}
	case 2:
		return unsigned.value(fmt.Sprintf("(%s << %s | %[1]s >> (-%[2]s & %d))", bits, count, a.width-1))
	default:
		return unsigned.value(fmt.Sprintf("(%s << %s)", bits, count))
	}
}

func (g *generator) division(a, b expr) expr {
	divisor := b.text
	if g.oneIn(2) {
		divisor = convert(g.literal(a.scalar), a.scalar).text
	}
	text := fmt.Sprintf("(%s == 0 || %[1]s == -1 ? %s : %[2]s %s %[1]s)", divisor, a.text, pick(g, "/", "%"))
	return expr{text, a.scalar, a.size}
}

func (g *generator) builtin(a, b expr) expr {
	u64, s32 := integer(64, false), integer(32, true)
	suffix := map[int]string{64: "ll"}[a.width]
	switch g.random.IntN(5) {
	case 0:
		return expr{fmt.Sprintf("__builtin_%s%s(%s | 16)", pick(g, "clz", "ctz", "popcount", "parity", "ffs"), suffix, a.text), s32, 7}
	case 1:
		width := pick(g, 16, 32, 64)
		return integer(width, false).value(fmt.Sprintf("__builtin_bswap%d(%s)", width, a.text))
	case 2:
		return u64.value(fmt.Sprintf("high_product(%s, %s)", a.text, b.text))
	case 3:
		name := g.name("t")
		return u64.value(fmt.Sprintf("({ %s %s; __builtin_%s_overflow(%s, %s, &%[2]s) ? ~(u64)%[2]s : (u64)%[2]s; })",
			g.integerType().name, name, pick(g, "add", "sub", "mul"), a.text, b.text))
	}
	return arithmetic(a, "*", expr{fmt.Sprintf("(%s < 0 ? -1 : 1)", a.text), a.scalar, 0}, a.size)
}
