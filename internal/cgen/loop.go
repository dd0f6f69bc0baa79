package cgen

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// counter is an integer expression with all the values that it can take.
type counter struct {
	expr
	values []*big.Int
}

// loopForm is where a loop tests and steps its counter.
type loopForm int

const (
	testFirst  loopForm = iota // for (; i < n; i += s) body
	testLast                   // do body while ((i += s) < n)
	stepInTest                 // while (i++ < n) body
)

// loopPlan is the control of a counted loop.
type loopPlan struct {
	form         loopForm
	t            scalar // of the counter
	start, bound counter
	relation     string
	step         int64
}

// room returns how many trips one more loop may make.
func (g *generator) room() int {
	const maxRepeats = 3000 // of any statement, in one call of its function
	return max(maxRepeats/g.repeats, 1)
}

// planLoop invents loops until one ends soon enough, without overflow. It returns the values that the body sees.
func (g *generator) planLoop() (plan loopPlan, values []*big.Int, trips int) {
	limit := min(g.room(), 260)
	for {
		plan = loopPlan{form: pick(g, testFirst, testFirst, testFirst, testLast, stepInTest), t: g.integerType()}
		plan.step = pick[int64](g, 1, 1, 1, 1, -1, -1, 2, -2, 3, -3, 4, 7, 8, -16, 100)
		if plan.form == stepInTest || g.oneIn(3) {
			plan.step = pick[int64](g, 1, 1, -1)
		}
		plan.relation = pick(g, "<", "<", "<=", "!=")
		if plan.step < 0 != g.oneIn(10) {
			plan.relation = strings.Replace(plan.relation, "<", ">", 1)
		}
		distance := big.NewInt(plan.step*int64(pick(g, 0, 1, 2, 3, 4, 5, 8, g.between(1, 20), g.between(1, 70), g.between(1, limit))) +
			pick[int64](g, 0, 0, 0, 1, -1))
		start := g.landmark(plan.t)
		if g.oneIn(2) { // the loop ends there instead
			start.Sub(start, distance)
		}
		boundType := pick(g, plan.t, plan.t, g.integerType())
		plan.start, plan.bound = g.limit(plan.t, start), g.limit(boundType, new(big.Int).Add(start, distance))
		if values, trips, ok := plan.runAll(limit); ok && (trips > 0 || g.oneIn(4)) {
			if trips == 0 {
				values = []*big.Int{new(big.Int)}
			}
			return plan, values, max(trips, 1)
		}
	}
}

// landmark returns zero, or a value near which some type wraps.
func (g *generator) landmark(t scalar) *big.Int {
	x := big.NewInt(pick[int64](g, 0, 0, 0, 0, 1, -1, 2, -3))
	if g.oneIn(4) {
		x.Add(x, new(big.Int).Lsh(big.NewInt(1), uint(pick(g, t.width, t.width-1, t.width/2, t.width/2-1))))
	}
	return x
}

// limit returns a start or a bound: x as a constant, x hidden from the optimizer, or an outer loop's counter.
func (g *generator) limit(t scalar, x *big.Int) counter {
	if len(g.counters) > 0 && g.oneIn(4) {
		if outer := pick(g, g.counters...); len(outer.values) <= 16 {
			return outer
		}
	}
	x = t.wrap(x)
	text := t.constant(x)
	if g.oneIn(2) {
		text = fmt.Sprintf("(%s)(%s + unknown)", t.name, text)
	}
	return counter{t.value(text), []*big.Int{x}}
}

// runAll runs the loop for every start and bound.
func (p loopPlan) runAll(limit int) (values []*big.Int, trips int, ok bool) {
	for _, start := range p.start.values {
		for _, bound := range p.bound.values {
			seen, ok := p.run(p.t.wrap(start), bound, limit)
			if !ok {
				return nil, 0, false
			}
			values, trips = append(values, seen...), max(trips, len(seen))
		}
	}
	slices.SortFunc(values, (*big.Int).Cmp)
	return slices.CompactFunc(values, func(a, b *big.Int) bool { return a.Cmp(b) == 0 }), trips, true
}

func (p loopPlan) run(i, bound *big.Int, limit int) (seen []*big.Int, ok bool) {
	for len(seen) <= limit {
		exact := new(big.Int).Add(i, big.NewInt(p.step))
		next := p.t.wrap(exact)
		if p.form == testFirst && !p.holds(i, bound) {
			return seen, true
		}
		if p.t.signed && p.t.width >= 32 && next.Cmp(exact) != 0 {
			break
		}
		switch {
		case p.form != stepInTest:
			seen = append(seen, i)
		case p.holds(i, bound):
			seen = append(seen, next)
		default:
			return seen, true
		}
		if i = next; p.form == testLast && !p.holds(i, bound) {
			return seen, true
		}
	}
	return nil, false
}

// holds evaluates the loop's test after the usual arithmetic conversions.
func (p loopPlan) holds(i, bound *big.Int) bool {
	common, other := p.t.promoted(), p.bound.promoted()
	if other.width > common.width || other.width == common.width && !other.signed {
		common = other
	}
	order := common.wrap(i).Cmp(common.wrap(bound))
	if p.relation == "!=" {
		return order != 0
	}
	return strings.Contains(p.relation, [...]string{"<", "=", ">"}[order+1])
}

// countedLoop writes a loop, and then uses the value that its counter ends with.
func (g *generator) countedLoop(body func()) {
	plan, values, trips := g.planLoop()
	i := plan.t.value(g.name("i"))
	g.open("")
	g.line("%s %s = %s;", i.name, i.text, plan.start.text)
	test := plan.relation + " " + plan.bound.text
	end := ""
	switch step := fmt.Sprintf("%s += %d", i.text, plan.step); plan.form {
	case testFirst:
		g.open("for (; %s %s; %s)", i.text, test, step)
	case testLast:
		g.open("do")
		end = fmt.Sprintf(" while ((%s) %s);", step, test)
	case stepInTest:
		g.open("while (%s%s %s)", i.text, map[int64]string{1: "++", -1: "--"}[plan.step], test)
	}
	i.size = max(values[0].BitLen(), values[len(values)-1].BitLen())
	g.nested(func() {
		g.counters = append(g.counters, counter{i, values})
		g.exits = append(g.exits, "break;", "continue;")
		g.repeats *= trips
		body()
	})
	g.closeWith(end)
	if g.oneIn(3) {
		g.mix(i)
	}
	g.close()
}

// pointerLoop walks a pointer through an array.
func (g *generator) pointerLoop(body func()) {
	a, p := pick(g, g.arrays...), g.name("p")
	step := min(pick(g, 1, 1, 2, 3), a.last-a.first)
	trips := g.between(0, min((a.last-a.first)/step, g.room(), 40))
	low := g.between(a.first, a.last-trips*step)
	from, to, relation := low, low+trips*step, pick(g, "<", "!=")
	if g.oneIn(3) {
		from, to, step, relation = to, from, -step, pick(g, ">", "!=")
	}
	g.open("for (__auto_type %s = %s + %d; %[1]s %[4]s %[2]s + %[5]d%s; %[1]s += %[7]d)", p, a.name, from, relation, to, pick(g, "", " + unknown"), step)
	g.nested(func() {
		g.variables = append(g.variables, variable{expr: a.element.value("(*" + p + ")"), readOnly: a.readOnly})
		g.exits = append(g.exits, "break;", "continue;")
		g.repeats *= max(trips, 1)
		g.mix(a.element.value("*" + p))
		body()
	})
	g.close()
}

// index returns an expression whose value lies between first and last.
func (g *generator) index(first, last int) string {
	if len(g.counters) > 0 && !g.oneIn(8) {
		for range 3 {
			if text, ok := g.affineIndex(first, last); ok {
				return text
			}
		}
	}
	if g.oneIn(2) {
		return fmt.Sprint(g.between(max(first, 0), min(last, 3)))
	}
	x := pick(g, g.variables...).expr
	if len(g.counters) > 0 && g.oneIn(2) {
		x = pick(g, g.counters...).expr
	}
	return fmt.Sprintf("%s %% %d", convert(x, integer(32, false)).text, pick(g, last+1, min(last+1, 4)))
}

// affineIndex tries for a sum of multiples of counters, the innermost first, that stays in range.
func (g *generator) affineIndex(first, last int) (string, bool) {
	var terms []string
	low, high := 0, 0
	for i, c := range slices.Backward(g.counters) {
		if g.oneIn(2) && (i < len(g.counters)-1 || i > 0 && g.oneIn(3)) {
			continue
		}
		text, least, most := g.smallTerm(c)
		factor := pick(g, 1, 1, 1, 1, 1, -1, 2, 3, 4)
		terms = append(terms, strings.TrimPrefix(fmt.Sprintf("%d * %s", factor, text), "1 * "))
		low, high = low+min(factor*least, factor*most), high+max(factor*least, factor*most)
	}
	if len(terms) == 0 || high-low > last-first {
		return "", false
	}
	offset := min(max(pick(g, 0, 0, 0, 1, -1, 2), first-low), last-high)
	text := fmt.Sprintf("%s + %d", strings.Join(terms, " + "), offset)
	if low+offset < 0 || len(terms) > 1 || !strings.HasPrefix(text, "i") { // an unsigned term may have wrapped
		text = "(s32)(" + text + ")"
	}
	return text, true
}

// smallTerm returns an expression of the counter whose values are small, and their range.
func (g *generator) smallTerm(c counter) (text string, least, most int) {
	low, high := c.values[0], c.values[len(c.values)-1]
	span := new(big.Int).Sub(high, low)
	switch {
	case span.BitLen() > 10 || g.oneIn(12):
		return fmt.Sprintf("(u8)(%s + %du)", c.text, g.between(0, 255)), 0, 255
	case low.BitLen() > 16:
		return fmt.Sprintf("(%s - %s)", c.text, c.constant(low)), 0, int(span.Int64())
	}
	return c.text, int(low.Int64()), int(high.Int64())
}
