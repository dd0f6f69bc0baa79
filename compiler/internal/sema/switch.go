package sema

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// SwitchBody is a switch statement in progress (C17 6.8.4.2).
type SwitchBody struct {
	stmt    *tree.Stmt
	details tree.Switch
	cases   []caseRange
	breakTo jumpTarget
	barrier *barrier
	entered bool
	outer   *SwitchBody
	last    *tree.Stmt // the latest case or default label
	// enumerated is the type of the controlling expression if it is an enum.
	enumerated *types.Enum
}

type caseRange struct {
	low, high *tree.Expr
	label     *tree.Label
	pos       diag.Pos
	order     int
}

// BeginSwitch starts the body of a switch on x.
func (c *Checker) BeginSwitch(pos diag.Pos, x *tree.Expr) *SwitchBody {
	if x = c.value(x); !x.Type.IsInteger() {
		x = c.reject(x.Pos, diag.SwitchType, x.Type)
	}
	f := c.fn
	s := &SwitchBody{
		stmt: c.newStmt(tree.SwitchStmt, pos), breakTo: jumpTarget{guard: f.guard, outer: f.breakTo},
		barrier: f.barrier, entered: f.reachable, outer: f.inSwitch, enumerated: x.Type.Enum,
	}
	s.stmt.Expr, s.stmt.Aux = c.promote(x), &s.details
	f.inSwitch, f.breakTo, f.reachable = s, &s.breakTo, false
	return s
}

// switchLabel places a case or default label, or returns nil outside a switch.
func (c *Checker) switchLabel(pos diag.Pos, keyword string) *tree.Label {
	s := c.fn.inSwitch
	if s == nil {
		c.report(pos, diag.StrayCase, keyword)
		return nil
	}
	c.checkJump(pos, s.barrier, c.fn.barrier)
	c.fn.reachable = c.fn.reachable || s.entered
	if s.last == nil || s.last != c.fn.list.last {
		s.last = c.emit(tree.LabelStmt, pos)
		s.last.Aux = c.newLabel(pos)
	}
	return s.last.Label()
}

// Case places a case label. Only a range has high.
func (c *Checker) Case(pos diag.Pos, low, high *tree.Expr) {
	label := c.switchLabel(pos, "case")
	if label == nil {
		return
	}
	s := c.fn.inSwitch
	r := caseRange{low: c.caseValue(low), label: label, pos: pos, order: len(s.cases)}
	if r.high = r.low; high != nil {
		r.high = c.caseValue(high)
	}
	switch {
	case r.low == nil || r.high == nil:
	case compareInts(r.low, r.high) > 0:
		c.report(pos, diag.EmptyCaseRange)
	default:
		s.cases = append(s.cases, r)
	}
}

func (c *Checker) caseValue(x *tree.Expr) *tree.Expr {
	control := c.fn.inSwitch.stmt.Expr
	if x = c.integerConstant(x, "a case label"); x == nil || control.Op == tree.Bad {
		return nil
	}
	return c.convert(x, control.Type)
}

// Default places a default label.
func (c *Checker) Default(pos diag.Pos) {
	label := c.switchLabel(pos, "default")
	if label == nil {
		return
	}
	details := &c.fn.inSwitch.details
	if details.Default != nil {
		c.report(pos, diag.DuplicateDefault).Note(details.Default.Pos, diag.PreviousLabel)
	}
	details.Default = label
}

// EndSwitch completes a switch statement.
func (c *Checker) EndSwitch(s *SwitchBody, body *tree.Stmt) {
	f := c.fn
	f.inSwitch, f.breakTo = s.outer, s.breakTo.outer
	s.stmt.Body, s.details.Break = body, s.breakTo.label
	c.sortCases(s)
	if s.enumerated != nil {
		c.warnOfForeignCases(s)
	}
	exhaustive := s.details.Default != nil || s.enumerated != nil && c.coversEnum(s)
	f.reachable = f.reachable || s.breakTo.reached || s.entered && !exhaustive
	if s.stmt.Expr.Type.Size() > 8 {
		c.numberWideCases(s)
	}
	s.details.Cases = make([]tree.Case, len(s.cases))
	for i, r := range s.cases {
		s.details.Cases[i] = tree.Case{Low: r.low.Int, High: r.high.Int, Label: r.label, Pos: r.pos}
	}
	c.Emit(s.stmt)
}

func (c *Checker) sortCases(s *SwitchBody) {
	slices.SortFunc(s.cases, func(a, b caseRange) int { return cmp.Or(compareInts(a.low, b.low), a.order-b.order) })
	for i := 1; i < len(s.cases); i++ {
		if a, b := s.cases[i-1], s.cases[i]; compareInts(b.low, a.high) <= 0 {
			if a.order > b.order {
				a, b = b, a
			}
			c.report(b.pos, diag.DuplicateCase).Note(a.pos, diag.PreviousLabel)
		}
	}
}

// coversEnum reports whether every enumerator has a case, and warns of those
// that have none.
func (c *Checker) coversEnum(s *SwitchBody) bool {
	all := true
	for _, constant := range s.enumerated.Constants {
		value := c.intConst(s.stmt.Pos, s.stmt.Expr.Type, uint64(constant.Value))
		i, _ := slices.BinarySearchFunc(s.cases, value, func(r caseRange, v *tree.Expr) int { return compareInts(r.high, v) })
		if i == len(s.cases) || compareInts(s.cases[i].low, value) > 0 {
			all = false
			if !c.fn.damaged {
				c.report(s.stmt.Pos, diag.UnhandledEnumerator, constant.Name)
			}
		}
	}
	return all
}

// warnOfForeignCases warns of the cases that no enumerator has the value of.
func (c *Checker) warnOfForeignCases(s *SwitchBody) {
	if !c.reporter.Enabled(s.stmt.Pos, diag.CaseNotInEnum) {
		return
	}
	values := map[uint64]bool{}
	for _, constant := range s.enumerated.Constants {
		values[c.intConst(s.stmt.Pos, s.stmt.Expr.Type, uint64(constant.Value)).Int] = true
	}
	for _, r := range s.cases {
		if !values[r.low.Int] {
			c.report(r.pos, diag.CaseNotInEnum, bigValue(r.low))
		}
	}
}

// numberWideCases turns a switch on a 128-bit value into one on the number of
// the case that matches.
func (c *Checker) numberWideCases(s *SwitchBody) {
	pos := s.stmt.Pos
	save, x := c.share(s.stmt.Expr)
	number := c.intConst(pos, c.u.Int, uint64(len(s.cases)))
	for i := range s.cases {
		r := &s.cases[i]
		matches := c.logical(tree.LogicalAnd, pos, c.compare(tree.Ge, pos, x, r.low), c.compare(tree.Le, pos, x, r.high))
		r.low = c.intConst(pos, c.u.Int, uint64(i))
		r.high, number = r.low, c.choose(pos, matches, r.low, number)
	}
	s.stmt.Expr = c.sequence(save, number)
}
