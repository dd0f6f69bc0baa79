package cgen

import (
	"fmt"
	"strings"
)

// These statements have shapes that an optimizer looks for, or just miss them.

// fillOrCopy is the body of a loop that may amount to memset or memmove.
func (g *generator) fillOrCopy() {
	to, _ := pickIf(g, g.arrays, func(a array) bool { return !a.readOnly && a.last > margin })
	from, _ := pickIf(g, g.arrays, func(a array) bool { return a.element == to.element })
	value := fmt.Sprintf("%s[%s]", from.name, g.index(from.first, from.last))
	if g.oneIn(2) {
		value = pick(g, "0", "-1", "0x0101", "-0.0", g.expression(to.element, 0).text)
	}
	g.line("%s[%s] = %s;", to.name, g.index(to.first, to.last), value)
}

// reduction is the body of a loop that sums, searches or counts.
func (g *generator) reduction() {
	sum, _ := pickIf(g, g.variables[len(g.variables)/2:], func(v variable) bool { return !v.readOnly })
	a, b := g.element(pick(g, g.arrays...)), g.element(pick(g, g.arrays...))
	wide := integer(max(sum.width, 32), false)
	switch {
	case sum.text == "" || g.oneIn(4):
		g.line("if (%s %s %s) break;", a.text, g.relation(), pick(g, b, g.literal(a.scalar)).text)
	case g.oneIn(3):
		g.line("if (%s %s %s) %[3]s = %[1]s;", convert(a, sum.scalar).text, g.relation(), sum.text)
	case sum.float:
		g.line("%s += (%s)%s * %s;", sum.text, sum.name, a.text, b.text)
	default:
		g.line("%s += %s * %s;", sum.text, convert(a, wide).text, convert(pick(g, b, pick(g, g.counters...).expr), wide).text)
	}
}

// byteAccess reads or writes an integer piece by piece, in either order.
func (g *generator) byteAccess() {
	a, ok := pickIf(g, g.arrays, func(a array) bool { return !a.readOnly && !a.element.float && a.last > margin })
	if !ok {
		return
	}
	piece, bytes := integer(8, false), g.name("p")
	if a.element.width < 64 && g.oneIn(3) {
		piece = a.element
	}
	count, descending := min(pick(g, 2, 3, 4, 4, 8), 64/piece.width), g.oneIn(2)
	whole := integer(pick(g, 64, max(32, (count*piece.width+31)&^31)), false)
	g.open("")
	g.line("%s *%s = (%[1]s *)%[3]s + %s;", piece.name, bytes, a.name, "("+g.index(0, a.last-count-1)+")")
	g.line("%s value = %s;", whole.name, g.shallow(whole).text)
	var terms []string
	for _, i := range g.random.Perm(count) {
		shift := i * piece.width
		if descending != g.oneIn(16) {
			shift = (count - 1 - i) * piece.width
		}
		terms = append(terms, fmt.Sprintf("%s[%d]@%d", bytes, i+g.random.IntN(16)/15, shift))
	}
	if g.oneIn(2) {
		text := "((" + whole.name + ")" + strings.Join(terms, ") "+pick(g, "|", "|", "+", "^")+" (("+whole.name+")") + ")"
		g.line("mix(%s);", strings.ReplaceAll(text, "@", " << "))
	} else {
		for _, term := range terms {
			if g.line("%s;", strings.Replace(term, "@", " = value >> ", 1)); g.oneIn(10) {
				g.assignment()
			}
		}
	}
	g.close()
}

func (g *generator) blockOperation() {
	to, _ := pickIf(g, g.arrays, func(a array) bool { return !a.readOnly })
	from, _ := pickIf(g, g.arrays, func(a array) bool { return a.element == to.element })
	count := g.between(1, min(to.last, from.last, 20))
	size := count * to.element.width / 8
	if !to.element.float && g.oneIn(2) {
		size = g.between(0, size)
	}
	address := func(a array) string { return fmt.Sprintf("&%s[%s]", a.name, g.index(a.first, a.last+1-count)) }
	switch {
	case g.oneIn(3):
		g.line("__builtin_memset(%s, %d, %d);", address(to), pick(g, 0, 0, 1, 0x80, 0x1c3), size)
	case g.oneIn(3) && !to.element.float:
		g.line("mix(__builtin_memcmp(%s, %s, %d) %s 0);", address(to), address(from), size, g.relation())
	default:
		g.line("__builtin_memmove(%s, %s, %d);", address(to), address(from), size)
	}
}

func (g *generator) stringOperations() {
	text := func() string {
		return pick(g, `""`, `"a"`, `"ab"`, `"ab\0c"`, `"\377b"`, `"abcdefg"`, `("abcdefg" + 5)`)
	}
	operand := func() string { return pick(g, "text", "text", text(), "(unknown ? text : "+text()+")") }
	g.open("")
	g.line(`char text[24] = "ab";`)
	for range g.between(2, 5) {
		switch g.random.IntN(6) {
		case 0:
			g.line("__builtin_strcpy(text + %d, %s);", g.between(0, 3), text())
		case 1:
			g.line("text[%d] = %s;", g.between(0, 3), g.shallow(integer(8, false)).text)
		case 2:
			g.line("mix(__builtin_strlen(%s)%s);", operand(), pick(g, "", " == 0"))
		case 3:
			g.line("mix(__builtin_strncmp(%s, %s, %d) %s 0);", operand(), operand(), g.between(0, 4), g.relation())
		default:
			g.line("mix(__builtin_strcmp(%s, %s) %s 0);", operand(), operand(), g.relation())
		}
	}
	g.close()
}

// vectorOperations computes on unsigned lanes, and compares, shifts and reads signed ones too.
func (g *generator) vectorOperations() {
	width := pick(g, 8, 16, 32, 32, 64)
	lane, lanes := integer(width, false), pick(g, 128, 128, 256)/width
	g.open("")
	g.line("typedef u%d U __attribute__((vector_size(%d)));", width, lanes*width/8)
	g.line("typedef s%d S __attribute__((vector_size(sizeof(U))));", width)
	g.line("U x = {%s}, y = {%s};", g.list(g.between(1, min(lanes, 4)), lane, g.shallow), g.list(lanes, lane, g.literal))
	vector := func() string { return pick(g, "x", "y") }
	for range g.between(2, 6) {
		switch to := vector(); g.random.IntN(6) {
		case 0:
			g.line("%s[%s] = %s;", to, g.index(0, lanes-1), g.shallow(lane).text)
		case 1:
			g.line("%s = (U)((%s)%s %s (%[2]s)%[5]s);", to, pick(g, "U", "S"), vector(), g.relation(), vector())
		case 2:
			g.line("%s = (U)((%s)%s >> %d) ^ %s << %d;", to, pick(g, "U", "S"), vector(), g.random.IntN(width), vector(), g.random.IntN(width))
		case 3:
			g.line("mix(((S)%s)[%s]);", to, g.index(0, lanes-1))
		default:
			g.line("%s %s= %s;", to, pick(g, "+", "-", "*", "&", "|", "^"), pick(g, "x", "y", "~x", "("+lane.name+")"+g.shallow(lane).text))
		}
	}
	g.line("for (int k = 0; k < %d; k++) mix(x[k] ^ y[k]);", lanes)
	g.close()
}
