package sema

import (
	"cmp"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// namedLabel is a label that the user named.
type namedLabel struct {
	label    *tree.Label
	name     token.Name
	defined  bool
	firstUse diag.Pos
	unused   bool // the unused attribute
	barrier  *barrier
}

// barrier starts a region that no jump may enter (C17 6.8.6.1p1).
type barrier struct {
	outer *barrier
	pos   diag.Pos
	what  string
}

type pendingGoto struct {
	pos    diag.Pos
	from   *barrier
	target *namedLabel
}

func (c *Checker) newLabel(pos diag.Pos) *tree.Label {
	f := c.fn
	l := c.labels.New()
	l.Pos, l.Index, l.Owner, l.Guard = pos, int32(len(f.body.Labels)), f.object, f.guard
	f.body.Labels = append(f.body.Labels, l)
	return l
}

func (c *Checker) newNamedLabel(name token.Token) *namedLabel {
	l := &namedLabel{label: c.newLabel(name.Pos), name: name.Name}
	l.label.Name = c.names.Text(name.Name)
	c.fn.namedLabels = append(c.fn.namedLabels, l)
	return l
}

func (c *Checker) findLabel(name token.Token) *namedLabel {
	m := c.meaning(name.Name)
	if m.localLabel != nil {
		return m.localLabel.label
	}
	if m.label == nil {
		m.label = c.newNamedLabel(name)
	}
	return m.label
}

// DeclareLocalLabel declares a label that is visible in the innermost block.
func (c *Checker) DeclareLocalLabel(name token.Token) {
	if old := c.inThisScope(c.meaning(name.Name).localLabel); old != nil {
		c.redeclared(name.Pos, old.pos, diag.Redeclaration, name.Name)
	}
	c.declare(localLabelSymbol, name.Name, name.Pos, nil).label = c.newNamedLabel(name)
}

// NamedLabel places a label.
func (c *Checker) NamedLabel(name token.Token, attributes []Attribute) {
	l := c.findLabel(name)
	if l.defined {
		c.redeclared(name.Pos, l.label.Pos, diag.DuplicateLabel, name.Name)
		return
	}
	l.defined, l.barrier, l.unused = true, c.fn.barrier, attributeFlags(attributes)&tree.Unused != 0
	l.label.Pos, l.label.Guard = name.Pos, c.fn.guard
	c.emit(tree.LabelStmt, name.Pos).Aux = l.label
	c.fn.reachable = true
}

func (c *Checker) useLabel(name token.Token) *namedLabel {
	l := c.findLabel(name)
	l.firstUse = cmp.Or(l.firstUse, name.Pos)
	return l
}

// gotoTarget returns the label to which the statement at pos may jump.
func (c *Checker) gotoTarget(pos diag.Pos, name token.Token) *tree.Label {
	l := c.useLabel(name)
	c.fn.gotos = append(c.fn.gotos, pendingGoto{pos: pos, from: c.fn.barrier, target: l})
	return l.label
}

// Goto emits a goto statement.
func (c *Checker) Goto(pos diag.Pos, name token.Token) {
	c.emit(tree.Goto, pos).Aux = c.gotoTarget(pos, name)
	c.fn.reachable = false
}

// ComputedGoto emits goto *x.
func (c *Checker) ComputedGoto(pos diag.Pos, x *tree.Expr) {
	if x = c.value(x); !x.Type.IsPointer() && !isNullPointer(x) {
		x = c.reject(x.Pos, diag.ComputedGotoType, x.Type)
	}
	c.emit(tree.ComputedGoto, pos).Expr = c.convert(x, c.u.VoidPointer)
	c.fn.reachable = false
}

// LabelAddress returns &&name.
func (c *Checker) LabelAddress(name token.Token) *tree.Expr {
	if !c.InFunction() {
		return c.reject(name.Pos, diag.LabelOutsideFunction, name.Name)
	}
	label := c.useLabel(name).label
	label.AddressTaken = true
	x := c.node(tree.LabelAddr, name.Pos, c.u.VoidPointer, nil, nil)
	x.Aux = label
	return x
}

// checkLabels checks the labels and gotos of a complete function.
func (c *Checker) checkLabels() {
	for _, l := range c.fn.namedLabels {
		c.meaning(l.name).label = nil
		switch used := l.firstUse != diag.NoPos; {
		case c.fn.damaged:
		case used && !l.defined:
			c.report(l.firstUse, diag.UndefinedLabel, l.name)
		case !used && !l.unused:
			c.report(l.label.Pos, diag.UnusedLabel, l.name)
		}
	}
	for _, g := range c.fn.gotos {
		c.checkJump(g.pos, g.from, g.target.barrier)
	}
}

// checkJump reports a jump from behind one chain of barriers to behind another,
// unless it only leaves regions.
func (c *Checker) checkJump(pos diag.Pos, from, to *barrier) {
	if to == nil {
		return
	}
	for ; from != nil; from = from.outer {
		if from == to {
			return
		}
	}
	c.report(pos, diag.JumpIntoScope, to.what).Note(to.pos, diag.StartsHere)
}
