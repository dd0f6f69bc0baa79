// Package cgen writes random C programs for differential testing. It favours what Csmith leaves out: loops over
// arrays, aliasing, floats, switches, computed goto, setjmp and high register pressure.
//
// A program has no undefined behaviour, and prints the same on every target of ccc:
//
//   - Expressions have no side effects, so their order does not matter.
//   - Each integer expression carries a bound on its size, and is computed unsigned if it might overflow.
//   - The generator runs each loop's counter itself, so it knows every value that an index can take.
//   - It uses no plain char or long, prints no address, and never looks at the bits of a NaN.
package cgen

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"strings"
)

//go:embed prelude.h
var prelude string

// generator holds one program while it is being written.
type generator struct {
	random    *rand.Rand
	out       strings.Builder
	depth     int // of indentation
	names     int // how many have been made
	elements  []scalar
	records   []*record
	globals   scope
	functions []*function

	scope           // what the current statement can use
	fn    *function // the one being written
}

// Program returns the text of the program with the given seed.
func Program(seed uint64) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0))}
	g.out.WriteString(prelude)
	// Few element types make it likely that two pointers meet.
	g.elements = []scalar{g.integerType(), g.scalarType()}
	for range g.between(1, 3) {
		g.defineRecord()
	}
	g.defineGlobals()
	for range g.between(5, 9) {
		g.defineFunction()
	}
	g.defineMain()
	return g.out.String()
}

func (g *generator) defineGlobals() {
	for range 5 {
		g.declareScalar(g.scalarType(), pick(g, "static ", "static ", "", "static volatile "), g.literal)
	}
	for _, t := range g.elements {
		g.declareScalar(t, "static ", g.literal)
		for range 2 {
			a := array{name: g.name("a"), element: t, last: arrayLength - 1}
			g.line("%s%s %s[%d];", pick(g, "static ", ""), t.name, a.name, arrayLength)
			g.arrays = append(g.arrays, a)
		}
	}
	table := array{name: g.name("table"), element: g.integerType(), last: 7, readOnly: true}
	g.line("static const %s %s[8] = {%s};", table.element.name, table.name, g.list(g.between(1, 8), table.element, g.literal))
	g.arrays = append(g.arrays, table)
	for _, r := range g.records {
		g.declareRecord(r, "static ", g.literal)
		name := g.name("rows")
		g.line("static %s %s[%d];", r.name, name, rowCount)
		g.objects = append(g.objects, object{text: name, record: r, rows: true})
	}
	g.globals = g.clone()
}

func (g *generator) defineMain() {
	g.scope, g.fn = g.globals.clone(), &function{}
	g.repeats = 1
	g.open("static __attribute__((noinline)) void report(int step)")
	g.mixAll(g.scope)
	g.line(`printf("%%d %%llx\n", step, hash);`)
	g.close()
	g.open("int main(void)")
	for _, a := range g.arrays {
		if !a.readOnly {
			g.line("for (int i = 0; i <= %d; i++) %s[i] = (%s)noise();", a.last, a.name, a.element.name)
		}
	}
	for i, callee := range g.functions {
		for range g.between(1, 2) {
			g.call(callee)
		}
		g.line("report(%d);", i)
	}
	g.line("return 0;")
	g.close()
}

// mixAll adds every variable of the scope to the hash.
func (g *generator) mixAll(s scope) {
	for _, v := range s.variables {
		g.mix(v.expr)
	}
	for _, a := range s.arrays {
		g.open("for (int k = %d; k <= %d; k++)", a.first, a.last)
		g.mix(a.element.value(a.name + "[k]"))
		g.close()
	}
	for _, o := range s.objects {
		if o.rows {
			g.line("for (int k = 0; k < %d; k++) %s(%s[k]);", rowCount, o.record.mixer, o.text)
		} else {
			g.line("%s(%s);", o.record.mixer, o.text)
		}
	}
}

func (g *generator) mix(e expr) {
	if e.float {
		g.line("mix_float(%s);", e.text)
	} else {
		g.line("mix(%s);", e.text)
	}
}

func (g *generator) line(format string, args ...any) {
	g.out.WriteString(strings.Repeat("  ", g.depth))
	fmt.Fprintf(&g.out, format, args...)
	g.out.WriteByte('\n')
}

func (g *generator) open(format string, args ...any) {
	g.line(strings.TrimLeft(format+" {", " "), args...)
	g.depth++
}

func (g *generator) close() { g.closeWith("") }

func (g *generator) closeWith(rest string) {
	g.depth--
	g.line("}%s", rest)
}

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) between(low, high int) int { return low + g.random.IntN(high-low+1) }

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

func pick[T any](g *generator, choices ...T) T { return choices[g.random.IntN(len(choices))] }

// pickIf picks among the choices that suit, if there are any.
func pickIf[T any](g *generator, choices []T, suits func(T) bool) (choice T, ok bool) {
	seen := 0
	for _, c := range choices {
		if suits(c) {
			if seen++; g.oneIn(seen) {
				choice = c
			}
		}
	}
	return choice, seen > 0
}
