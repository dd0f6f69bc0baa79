package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// function is what callers need to know of one.
type function struct {
	name       string
	parameters []parameter
	result     parameter
	restrict   bool // its array parameters are, so it touches no global array and calls nothing
	recursive  bool // its first argument is the depth that remains
	cost       int  // the most statements that a call runs
	statements int  // how many more may be written
}

// parameter is a scalar, a record, or a pointer to either.
type parameter struct {
	scalar
	record         *record
	pointer, array bool
}

func (p parameter) typeName() string {
	if p.record != nil {
		return p.record.name
	}
	return p.name
}

const (
	maxCost      = 20000 // past which a function makes no more calls
	maxRecursion = 3
)

func (g *generator) defineFunction() {
	f := &function{name: g.name("f"), restrict: g.oneIn(5), recursive: g.oneIn(8), statements: pick(g, 2, 5, 10, 20)}
	f.result = g.valueParameter()
	g.scope, g.fn = g.globals.clone(), f
	g.repeats = 1
	if f.restrict {
		g.arrays, f.recursive = nil, false
	}
	var list []string
	if f.recursive {
		list, g.repeats = append(list, "int depth"), maxRecursion+1
	}
	t := pick(g, g.elements...)
	for range pick(g, 1, 2, 2) {
		f.parameters = append(f.parameters, parameter{scalar: t, array: true})
	}
	for range pick(g, 0, 1, 2, 3, 4, 11) {
		p := g.valueParameter()
		if g.oneIn(4) && !f.restrict {
			p.scalar, p.pointer = pick(g, g.elements...), true
		}
		f.parameters = append(f.parameters, p)
	}
	for _, p := range f.parameters {
		list = append(list, g.declareParameter(p))
	}
	storage := pick(g, "", "static ", "static ", "static inline ", "__attribute__((noinline)) ", "static __attribute__((noinline)) ")
	g.open("%s%s %s(%s)", storage, f.result.typeName(), f.name, strings.Join(list, ", "))
	g.functionBody()
	g.close()
	g.functions = append(g.functions, f)
}

func (g *generator) valueParameter() parameter {
	if g.oneIn(4) {
		return parameter{record: pick(g, g.records...)}
	}
	return parameter{scalar: g.scalarType()}
}

func (g *generator) declareParameter(p parameter) string {
	name := g.name("x")
	declarator, use := name, name
	if p.pointer {
		declarator, use = "*"+name, "(*"+name+")"
	}
	switch {
	case p.array:
		declarator = "*" + name
		if g.fn.restrict {
			declarator = "*restrict " + name
		}
		g.arrays = append(g.arrays, array{name: name, element: p.scalar, first: -margin / 2, last: arrayLength - margin - 1, pointer: true})
	case p.record != nil:
		g.objects = append(g.objects, object{text: use, record: p.record})
	default:
		g.variables = append(g.variables, variable{expr: p.value(use), plain: true})
	}
	return p.typeName() + " " + declarator
}

func (g *generator) functionBody() {
	f := g.fn
	g.line("const int unknown = zero;")
	variables, arrays, objects := len(g.variables), len(g.arrays), len(g.objects)
	for range pick(g, 1, 2, 3, 5, min(3*f.statements, 36)) { // the many are for register pressure
		g.declareScalar(g.scalarType(), "", g.shallow)
	}
	if g.oneIn(3) {
		g.declareArray(g.scalarType())
	}
	if g.oneIn(2) {
		g.declareRecord(pick(g, g.records...), "", g.shallow)
	}
	g.exits = []string{"return " + g.argument(f.result) + ";"}
	for f.statements > 0 {
		g.statement()
	}
	if !g.oneIn(4) {
		g.mixAll(scope{variables: g.variables[variables:], arrays: g.arrays[arrays:], objects: g.objects[objects:]})
	}
	if f.recursive {
		call := fmt.Sprintf("%s(depth - 1, %s)", f.name, g.arguments(f))
		if f.result.record == nil && !f.result.float && g.oneIn(2) {
			t := integer(f.result.promoted().width, false)
			g.line("%s operand = %s;", t.name, g.shallow(t).text) // the call might change it
			call = fmt.Sprintf("operand %s %s", pick(g, "+", "*", "^", "-"), call)
		}
		g.line("if (depth > 0) return %s;", call)
	}
	g.line("return %s;", g.argument(f.result))
}

// call writes a call, and uses its result.
func (g *generator) call(callee *function) {
	g.fn.cost += g.repeats * callee.cost
	arguments := g.arguments(callee)
	if callee.recursive {
		arguments = fmt.Sprintf("%d, %s", g.between(0, maxRecursion), arguments)
	}
	call := fmt.Sprintf("%s(%s)", callee.name, arguments)
	if r := callee.result.record; r == nil {
		g.mix(callee.result.value(call))
	} else if o, ok := pickIf(g, g.objects, func(o object) bool { return o.record == r && !o.rows && !o.readOnly }); ok && g.oneIn(2) {
		g.line("%s = %s;", o.text, call)
	} else {
		g.line("%s(%s);", r.mixer, call)
	}
}

func (g *generator) arguments(callee *function) string {
	var list []string
	arrays := slices.Clone(g.arrays)
	for _, p := range callee.parameters {
		if !p.array {
			list = append(list, g.argument(p))
			continue
		}
		a, _ := pickIf(g, arrays, func(a array) bool {
			return a.element == p.scalar && (a.last == arrayLength-1 || a.pointer && !callee.restrict)
		})
		if callee.restrict {
			arrays = slices.DeleteFunc(arrays, func(other array) bool { return other == a })
		}
		if !a.pointer {
			a.name = fmt.Sprintf("%s + %d", a.name, pick(g, margin/2, margin/2+1, g.between(margin/2, margin)))
		}
		list = append(list, a.name)
	}
	return strings.Join(list, ", ")
}

// argument returns a value for a parameter that is no array. The globals always offer one.
func (g *generator) argument(p parameter) string {
	switch {
	case p.record != nil:
		if !p.pointer && g.oneIn(4) {
			return fmt.Sprintf("(%s)%s", p.record.name, g.initializer(p.record, g.shallow))
		}
		o, _ := pickIf(g, g.objects, func(o object) bool { return o.record == p.record && !o.readOnly })
		if p.pointer {
			return "&" + g.whole(o)
		}
		return g.whole(o)
	case !p.pointer:
		return g.expression(p.scalar, g.between(0, 1)).text
	case g.oneIn(2):
		a, _ := pickIf(g, g.arrays, func(a array) bool { return a.element == p.scalar && !a.readOnly })
		return fmt.Sprintf("&%s[%s]", a.name, g.index(a.first, a.last))
	}
	v, _ := pickIf(g, g.variables, func(v variable) bool { return v.scalar == p.scalar && v.plain && !v.readOnly })
	return "&" + v.text
}
