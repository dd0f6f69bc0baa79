package gas

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// condition is an open .if.
type condition struct {
	pos     diag.Pos
	active  bool // the current branch is assembled
	settled bool // no later branch is
	hasElse bool
}

func (p *Parser) skipping() bool {
	return len(p.conditions) > 0 && !p.conditions[len(p.conditions)-1].active
}

// conditional reads a statement of conditional assembly, if word starts one.
func (p *Parser) conditional(word string) bool {
	if !strings.HasPrefix(word, ".") {
		return false
	}
	word = strings.ToLower(word)
	if test, ok := strings.CutPrefix(word, ".if"); ok {
		c := condition{pos: p.unit.Pos, settled: p.skipping()}
		p.branch(&c, test)
		p.conditions = append(p.conditions, c)
		return true
	}
	last := len(p.conditions) - 1
	switch {
	case word != ".else" && word != ".elseif" && word != ".endif":
		return false
	case last < p.innermost().conditions:
		p.Fail("'%s' has no '.if'", word)
	case word == ".endif":
		p.conditions = p.conditions[:last]
	case p.conditions[last].hasElse:
		p.Fail("'%s' comes after '.else'", word)
	case word == ".else":
		c := &p.conditions[last]
		c.active, c.hasElse = !c.settled, true
	default:
		p.branch(&p.conditions[last], "")
	}
	return true
}

func (p *Parser) branch(c *condition, test string) {
	if c.settled {
		c.active = false
		p.takeRest()
		return
	}
	c.active = p.holds(test)
	c.settled = c.active
}

// holds takes the operands of the directive .if<test>, and decides it.
func (p *Parser) holds(test string) bool {
	switch test {
	case "def", "ndef", "notdef":
		return p.unit.IsDefined(p.Symbol(p.name())) == (test == "def")
	case "b", "nb":
		return (p.takeRest() == "") == (test == "b")
	case "c", "nc":
		a, b, _ := strings.Cut(p.takeRest(), ",")
		return (strings.Trim(a, " \t'") == strings.Trim(b, " \t'")) == (test == "c")
	case "eqs", "nes":
		a := p.Quoted()
		p.Expect(",")
		return (a == p.Quoted()) == (test == "eqs")
	case "", "ne":
		return p.Constant() != 0
	case "eq":
		return p.Constant() == 0
	case "lt", "ge":
		return (p.Constant() < 0) == (test == "lt")
	case "gt", "le":
		return (p.Constant() > 0) == (test == "gt")
	}
	p.Fail("unknown directive '.if%s'", test)
	return false
}
