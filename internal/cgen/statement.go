package cgen

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// nested runs write, and then forgets what it added to the scope.
func (g *generator) nested(write func()) {
	outer := g.clone()
	write()
	g.scope = outer
}

func (g *generator) statements() {
	for range g.between(1, 3) {
		g.statement()
	}
}

func (g *generator) block(format string, args ...any) {
	g.open(format, args...)
	g.nested(g.statements)
	g.close()
}

func (g *generator) statement() {
	g.fn.statements--
	g.fn.cost += g.repeats
	if g.fn.statements >= 0 && g.depth < 8 && g.oneIn(2) {
		g.compoundStatement()
		return
	}
	switch g.random.IntN(20) {
	case 0, 1:
		g.mix(g.expression(g.scalarType(), 3))
	case 2:
		g.line("if (%s) %s", g.condition(1), g.exits[max(g.random.IntN(len(g.exits)), g.random.IntN(len(g.exits)))])
	case 3, 4:
		affordable := func(f *function) bool { return !g.fn.restrict && g.fn.cost+g.repeats*f.cost < maxCost }
		if callee, ok := pickIf(g, g.functions, affordable); ok {
			g.call(callee)
		}
	case 5:
		o, _ := pickIf(g, g.objects, func(o object) bool { return !o.readOnly })
		g.line("%s = %s;", g.whole(o), g.argument(parameter{record: o.record}))
	case 6, 7, 8:
		pick(g, g.blockOperation, g.blockOperation, g.byteAccess, g.byteAccess, g.variadicCall, g.stringOperations, g.vectorOperations)()
	case 9:
		g.exchange()
	default:
		g.assignment()
	}
}

func (g *generator) compoundStatement() {
	switch n := g.random.IntN(20); {
	case n < 5:
		g.countedLoop(g.statements)
	case n < 10:
		g.countedLoop(pick(g, g.fillOrCopy, g.fillOrCopy, g.reduction, g.assignment, func() { g.countedLoop(pick(g, g.fillOrCopy, g.reduction)) }))
	case n < 11:
		g.pointerLoop(g.statements)
	case n < 16:
		g.block("if (%s)", g.condition(1))
		if g.oneIn(2) {
			g.block("else")
		}
	case n < 18:
		g.switchStatement()
	default:
		pick(g, g.stateMachine, g.stateMachine, g.skip, g.setjmp)()
	}
}

func (g *generator) assignment() {
	target := g.place(true)
	value := g.expression(target.scalar, g.between(0, 3))
	switch {
	case g.oneIn(2):
		g.line("%s = %s;", target.text, value.text)
	case target.float:
		g.line("%s %s= %s;", target.text, pick(g, "+", "-", "*"), value.text)
	case g.oneIn(3):
		g.line("%s %s= %s;", target.text, pick(g, "^", "|", "&"), value.text)
	default: // unsigned, since even a narrow target is promoted to a type that can overflow
		step := pick(g, value, value, g.literal(target.scalar))
		g.line("%s %s= (u%d)%s;", target.text, pick(g, "+", "+", "-", "*"), target.promoted().width, step.text)
	}
}

// exchange swaps two places, which in a loop makes cycles of moves.
func (g *generator) exchange() {
	a, _ := pickIf(g, g.variables, func(v variable) bool { return !v.readOnly })
	b, _ := pickIf(g, g.variables, func(v variable) bool { return !v.readOnly && v.float == a.float })
	g.line("{ %s t = %s; %[2]s = %s; %[3]s = t; }", a.name, a.text, b.text)
}

func (g *generator) variadicCall() {
	var kinds, arguments strings.Builder
	for range g.between(1, 12) {
		kind := g.random.IntN(3)
		kinds.WriteByte("ild"[kind])
		arguments.WriteString(", " + g.expression([]scalar{integer(16, true), integer(64, true), g.floatType()}[kind], 0).text)
	}
	g.line(`mix_list("%s"%s);`, &kinds, &arguments)
}

// switchStatement has cases that are dense, sparse or ranges, around a value at which some type wraps.
func (g *generator) switchStatement() {
	t := g.integerType().promoted()
	base, stride := t.wrap(g.landmark(t)), pick[int64](g, 1, 1, 1, 2, 5, 1000)
	at := func(n int) *big.Int { return t.wrap(new(big.Int).Add(base, big.NewInt(stride*int64(n-2)))) }
	count := pick(g, 2, 4, 6, 12)
	g.open("switch ((%s)(%s %% %d * %d + %s))", t.name, g.shallow(integer(t.width, false)).text, count+2, stride, t.constant(at(0)))
	g.nested(func() {
		g.exits = append(g.exits, "break;")
		result := g.place(true) // a switch that only picks a constant may become a table
		onlyPicks, hasDefault := g.oneIn(3), false
		for n := 0; n < count; n++ {
			switch {
			case g.oneIn(6) && !hasDefault:
				g.line("default:;")
				hasDefault = true
			case g.oneIn(6) && at(n).Cmp(at(n+1)) < 0:
				g.line("case %s ... %s:;", t.constant(at(n)), t.constant(at(n+1)))
				n++
			default:
				g.line("case %s:;", t.constant(at(n)))
			}
			switch {
			case g.oneIn(4):
			case onlyPicks:
				g.line("%s = %s; break;", result.text, g.literal(result.scalar).text)
			default:
				g.statement()
				g.line("%s", pick(g, "break;", "break;", ""))
			}
		}
	})
	g.close()
}

// stateMachine jumps among labels, directly or through a table, until its fuel is spent. Its loops are often irreducible.
func (g *generator) stateMachine() {
	name, states := g.name("state"), g.between(2, 4)
	fuel := min(g.between(2, 12), g.room())
	labels := make([]string, states)
	for i := range labels {
		labels[i] = fmt.Sprintf("%s_%d", name, i)
	}
	g.open("")
	g.line("int %s_fuel = %d;", name, fuel)
	jump := func() { g.line("if (%s) goto %s;", g.condition(0), pick(g, labels...)) }
	if g.oneIn(2) {
		g.line("static void *const %s[] = {&&%s};", name, strings.Join(labels, ", &&"))
		jump = func() {
			g.line("goto *%s[(%s + %[1]s_fuel) %% %[3]d];", name, g.shallow(integer(32, false)).text, states)
		}
	}
	jump()
	g.nested(func() {
		g.repeats *= fuel
		for _, label := range labels {
			g.line("%s: if (%s_fuel-- == 0) goto %[2]s_end;", label, name)
			g.statement()
			if !g.oneIn(4) {
				jump()
			}
		}
	})
	g.line("%s_end:;", name)
	g.close()
}

// skip lets the statements of a block jump to its end, out of any loops.
func (g *generator) skip() {
	label := g.name("skip")
	g.nested(func() {
		g.exits = append(g.exits, "goto "+label+";")
		g.block("")
	})
	g.line("%s:;", label)
}

// setjmp guards a block that changes no local variable, since longjmp would leave its value indeterminate.
func (g *generator) setjmp() {
	if g.fn.restrict {
		return
	}
	buffer := g.name("buffer")
	g.open("")
	g.line("jmp_buf %s;", buffer)
	g.open("if (setjmp(%s) == 0)", buffer)
	g.nested(func() {
		for i, v := range g.variables {
			g.variables[i].readOnly = !slices.Contains(g.globals.variables, v)
		}
		for i, a := range g.arrays {
			g.arrays[i].readOnly = a.readOnly || !a.pointer && !slices.Contains(g.globals.arrays, a)
		}
		for i, o := range g.objects {
			g.objects[i].readOnly = !slices.Contains(g.globals.objects, o)
		}
		leave := fmt.Sprintf("longjmp(%s, 1);", buffer)
		g.exits = append(g.exits, leave)
		g.statements()
		g.line("if (%s) %s", g.condition(0), leave)
	})
	g.close()
	g.block("else")
	g.close()
}
