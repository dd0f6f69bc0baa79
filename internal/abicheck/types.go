package abicheck

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// cType is a type that the generated code calls by one name.
type cType struct {
	name       string
	definition string   // empty for a built-in type
	uses       []*cType // the types that the definition names
	bits       int      // of an integer type
	promotes   bool     // it changes when passed without a prototype
	weight     int      // about how many scalars it holds
	flexible   bool     // it ends in a flexible array member
	realigned  bool     // a typedef changed its alignment, so that it makes no arrays
	members    []member
}

// member is a named member of a record.
type member struct {
	name     string
	bitField bool
}

// generator makes random types. Records favour few members, and floats, because that is where
// calling conventions have their rules.
type generator struct {
	*rand.Rand
	integers, floats, others, records []*cType
	all                               []*cType // in order of definition
}

func newGenerator(b Batch) *generator {
	g := &generator{Rand: rand.New(rand.NewPCG(b.Seed, 0))}
	integer := func(name string, bits int) {
		g.integers = append(g.integers, g.add(&cType{name: name, bits: bits, promotes: bits < 32}))
	}
	integer("_Bool", 1)
	for i, name := range []string{"char", "short", "int", "long long"} {
		integer("signed "+name, 8<<i)
		integer("unsigned "+name, 8<<i)
	}
	if b.Target.Name != "i686" {
		integer("__int128", 128)
	}
	single, double := g.add(&cType{name: "float", promotes: true}), g.add(&cType{name: "double"})
	g.floats = []*cType{single, single, single, double, double, double}
	for _, name := range []string{"long double", "_Float128", "_Complex float", "_Complex double", "_Complex long double"} {
		g.floats = append(g.floats, g.add(&cType{name: name}))
	}
	for _, name := range []string{"void *", "_Complex short", "_Complex int", "_Complex long long"} {
		g.others = append(g.others, g.add(&cType{name: name}))
	}
	g.others = append(g.others, g.others[0], g.others[0],
		g.typedef("float4", "float", "vector_size(16)"), g.typedef("long2", "long long", "vector_size(16)"))
	if b.Target.Name != "i686" { // there they travel in MMX registers
		g.others = append(g.others, g.typedef("float2", "float", "vector_size(8)"), g.typedef("short4", "short", "vector_size(8)"))
	}
	for _, t := range []*cType{g.typedef("int_at_1", "int", "aligned(1)"), g.typedef("int_at_16", "int", "aligned(16)"),
		g.typedef("double_at_2", "double", "aligned(2)")} {
		t.realigned = true
		g.others = append(g.others, t)
	}
	return g
}

func (g *generator) add(t *cType) *cType {
	g.all = append(g.all, t)
	t.weight = max(t.weight, 1)
	return t
}

func (g *generator) typedef(name, base, attribute string) *cType {
	return g.add(&cType{name: name, definition: fmt.Sprintf("typedef %s %s __attribute__((%s));", base, name, attribute)})
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *generator) pick(list []*cType) *cType { return list[g.IntN(len(list))] }

func (g *generator) scalar() *cType {
	switch n := g.IntN(10); {
	case n < 5:
		return g.pick(g.floats)
	case n < 9:
		return g.pick(g.integers)
	}
	return g.pick(g.others)
}

// layoutAttribute returns, once in rarity times, an attribute that changes a layout.
func (g *generator) layoutAttribute(rarity int) string {
	if !g.oneIn(rarity) {
		return ""
	}
	aligned := fmt.Sprintf("aligned(%d)", 1<<g.IntN(6))
	return " __attribute__((" + []string{"packed", "packed", aligned, aligned, "packed, " + aligned}[g.IntN(5)] + "))"
}

// record defines a struct or union of up to maxMembers members. One in rarity of its members is a
// bit-field, and attributes are rarer still. The length of a flexible array is spelt FLEXIBLE.
func (g *generator) record(maxMembers, rarity int) *cType {
	t := &cType{name: fmt.Sprintf("R%d", len(g.records))}
	keyword := "struct"
	if g.oneIn(5) {
		keyword = "union"
	}
	var body strings.Builder
	favourite := g.scalar()
	for range min(g.IntN(maxMembers+1), g.IntN(maxMembers)+1) + g.IntN(2) {
		if g.oneIn(rarity) {
			body.WriteString(g.bitField(t))
		} else {
			body.WriteString(g.plainMember(t, favourite))
		}
		body.WriteString(g.layoutAttribute(4*rarity) + "; ")
	}
	if keyword == "struct" && len(t.members) > 0 && g.oneIn(25) {
		t.flexible = true
		fmt.Fprintf(&body, "%s %s[FLEXIBLE]; ", g.pick(g.floats).name, t.newMember(false))
	}
	t.definition = fmt.Sprintf("typedef %s { %s}%s %s;", keyword, &body, g.layoutAttribute(rarity), t.name)
	if g.oneIn(3 * rarity) {
		t.definition = fmt.Sprintf("#pragma pack(%d)\n%s\n#pragma pack()", 1<<g.IntN(5), t.definition)
	}
	g.records = append(g.records, g.add(t))
	return t
}

func (t *cType) newMember(bitField bool) string {
	name := fmt.Sprintf("m%d", len(t.members))
	t.members = append(t.members, member{name, bitField})
	return name
}

func (g *generator) bitField(record *cType) string {
	t := g.pick(g.integers)
	width := 1 + g.IntN(t.bits)
	if g.oneIn(4) {
		width = min(t.bits, 8<<g.IntN(4))
	}
	switch g.IntN(6) {
	case 0:
		return t.name + " : 0"
	case 1:
		return fmt.Sprintf("%s : %d", t.name, width)
	}
	return fmt.Sprintf("%s %s : %d", t.name, record.newMember(true), width)
}

func (g *generator) plainMember(record, favourite *cType) string {
	const maxNestedWeight = 4
	t := favourite
	if g.oneIn(2) {
		t = g.scalar()
	}
	if len(g.records) > 0 && g.oneIn(3) {
		if inner := g.pick(g.records); inner.weight <= maxNestedWeight && !inner.flexible {
			t = inner
		}
	}
	record.uses = append(record.uses, t)
	text, length := t.name+" "+record.newMember(false), 1
	if !t.realigned && g.oneIn(5) {
		length = g.IntN(4)
		text += fmt.Sprintf("[%d]", length)
	}
	record.weight += t.weight * max(length, 1)
	return text
}

// definitions returns the C text that defines the types and all that they use.
func definitions(types ...*cType) string {
	var text strings.Builder
	seen := map[*cType]bool{}
	var define func(t *cType)
	define = func(t *cType) {
		if seen[t] || t.definition == "" {
			return
		}
		seen[t] = true
		for _, used := range t.uses {
			define(used)
		}
		text.WriteString(t.definition + "\n")
	}
	for _, t := range types {
		define(t)
	}
	return text.String()
}
