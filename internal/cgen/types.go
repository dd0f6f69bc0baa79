package cgen

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// scalar is an arithmetic type.
type scalar struct {
	name          string
	width         int
	signed, float bool
}

func integer(width int, signed bool) scalar {
	if signed {
		return scalar{name: fmt.Sprint("s", width), width: width, signed: true}
	}
	return scalar{name: fmt.Sprint("u", width), width: width}
}

func (g *generator) integerType() scalar {
	return integer(pick(g, 8, 16, 32, 32, 32, 64, 64), g.oneIn(2))
}

func (g *generator) floatType() scalar {
	return pick(g, scalar{"float", 32, true, true}, scalar{"double", 64, true, true})
}

func (g *generator) scalarType() scalar {
	if g.oneIn(5) {
		return g.floatType()
	}
	return g.integerType()
}

// promoted returns the type in which C computes with a value of type t.
func (t scalar) promoted() scalar {
	if t.width < 32 {
		return integer(32, true)
	}
	return t
}

// wrap returns what an integer becomes when it is converted to t.
func (t scalar) wrap(x *big.Int) *big.Int {
	modulus := new(big.Int).Lsh(big.NewInt(1), uint(t.width))
	wrapped := new(big.Int).Mod(x, modulus)
	if t.signed && wrapped.Bit(t.width-1) == 1 {
		wrapped.Sub(wrapped, modulus)
	}
	return wrapped
}

// constant spells an integer that t can hold, so that it has t's promoted type.
func (t scalar) constant(x *big.Int) string {
	suffix := map[string]string{"u32": "u", "s64": "ll", "u64": "ull"}[t.name]
	if x.Sign() < 0 { // the least value has no literal
		return fmt.Sprintf("(%d%s - 1)", new(big.Int).Add(x, big.NewInt(1)), suffix)
	}
	return x.String() + suffix
}

// value describes text, about which nothing is known but that it has type t.
func (t scalar) value(text string) expr { return expr{text: text, scalar: t, size: t.width} }

// record is a struct or a union.
type record struct {
	name    string
	mixer   string // the function that hashes one
	members []expr // every scalar in it, each with its designator as text
	filled  int    // how many of them an initializer must give to define all
}

func (g *generator) defineRecord() {
	r := &record{name: g.name("R"), mixer: g.name("mix")}
	if g.oneIn(4) {
		g.defineUnion(r)
	} else {
		g.defineStruct(r)
	}
	g.open("static void %s(%s r)", r.mixer, r.name)
	for _, m := range r.members {
		g.mix(m.value("r" + m.text))
	}
	g.close()
	g.records = append(g.records, r)
}

// defineUnion overlays integer arrays of one size, so that every byte is always defined.
func (g *generator) defineUnion(r *record) {
	g.open("typedef union")
	bits := pick(g, 64, 64, 128)
	for range g.between(2, 4) {
		t := g.integerType()
		g.addArrayMember(r, t, bits/t.width)
		if r.filled == 0 {
			r.filled = len(r.members)
		}
	}
	g.closeWith(" " + r.name + ";")
}

func (g *generator) defineStruct(r *record) {
	g.open("typedef struct%s", pick(g, "", "", "", " __attribute__((packed))"))
	for range g.between(1, 5) {
		t, name := g.scalarType(), g.name("m")
		switch {
		case g.oneIn(6):
			g.addArrayMember(r, t, g.between(1, 4))
			continue
		case !t.float && g.oneIn(3):
			g.line("%s %s : %d;", t.name, name, g.between(1, t.width))
		default:
			g.line("%s %s;", t.name, name)
		}
		r.members = append(r.members, t.value("."+name))
	}
	r.filled = len(r.members)
	g.closeWith(" " + r.name + ";")
}

func (g *generator) addArrayMember(r *record, t scalar, length int) {
	name := g.name("m")
	g.line("%s %s[%d];", t.name, name, length)
	for i := range length {
		r.members = append(r.members, t.value(fmt.Sprintf(".%s[%d]", name, i)))
	}
}

const (
	arrayLength = 288 // of the global arrays: an 8-bit counter can run through one, with a margin
	margin      = 16  // a pointer parameter points at most this far into one
	rowCount    = 8   // of an array of records
)

// variable is a scalar that has a name.
type variable struct {
	expr
	readOnly bool
	plain    bool // its address may be passed on
}

// array is an array or a pointer, with the indexes that it allows.
type array struct {
	name        string
	element     scalar
	first, last int
	readOnly    bool
	pointer     bool
}

// object is a record, or an array of rowCount records.
type object struct {
	text           string
	record         *record
	rows, readOnly bool
}

// scope is what a statement can use.
type scope struct {
	variables []variable
	arrays    []array
	objects   []object
	counters  []counter
	exits     []string // statements that jump away
	repeats   int      // how often the statement may run in one call
}

func (s scope) clone() scope {
	return scope{slices.Clone(s.variables), slices.Clone(s.arrays), slices.Clone(s.objects),
		slices.Clone(s.counters), slices.Clone(s.exits), s.repeats}
}

// source makes a value of the given type.
type source func(scalar) expr

func (g *generator) list(n int, t scalar, value source) string {
	items := make([]string, n)
	for i := range items {
		items[i] = value(t).text
	}
	return strings.Join(items, ", ")
}

func (g *generator) declareScalar(t scalar, storage string, value source) {
	name := g.name("v")
	g.line("%s%s %s = %s;", storage, t.name, name, value(t).text)
	g.variables = append(g.variables, variable{expr: t.value(name), plain: !strings.Contains(storage, "volatile")})
}

func (g *generator) declareArray(t scalar) {
	a := array{name: g.name("a"), element: t, last: pick(g, 1, 3, 3, 7, 15)}
	g.line("%s %s[%d] = {%s};", t.name, a.name, a.last+1, g.list(g.between(1, min(a.last+1, 5)), t, g.shallow))
	g.arrays = append(g.arrays, a)
}

func (g *generator) declareRecord(r *record, storage string, value source) {
	name := g.name("r")
	g.line("%s%s %s = %s;", storage, r.name, name, g.initializer(r, value))
	g.objects = append(g.objects, object{text: name, record: r})
}

func (g *generator) initializer(r *record, value source) string {
	var items []string
	for i, m := range r.members[:r.filled] {
		if i == 0 || !g.oneIn(4) {
			items = append(items, m.text+" = "+value(m.scalar).text)
		}
	}
	return "{" + strings.Join(items, ", ") + "}"
}
