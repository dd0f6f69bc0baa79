package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

type statementList struct{ first, last *tree.Stmt }

func (c *Checker) newStmt(kind tree.StmtKind, pos diag.Pos) *tree.Stmt {
	s := c.stmts.New()
	s.Kind, s.Pos = kind, pos
	return s
}

// Emit appends a statement, if there is one, to the innermost block.
func (c *Checker) Emit(s *tree.Stmt) {
	if s == nil {
		return
	}
	if list := &c.fn.list; list.last == nil {
		list.first, list.last = s, s
	} else {
		list.last.Next, list.last = s, s
	}
}

func (c *Checker) emit(kind tree.StmtKind, pos diag.Pos) *tree.Stmt {
	s := c.newStmt(kind, pos)
	s.Guard = c.fn.guard
	c.Emit(s)
	return s
}

// emitExpr evaluates x, if there is one, as a statement of the current body.
func (c *Checker) emitExpr(x *tree.Expr) {
	if x != nil && c.InFunction() && !c.inPrototype() {
		c.emit(tree.ExprStmt, x.Pos).Expr = x
	}
}

// ExpressionStatement emits an expression statement, unless x is nil.
func (c *Checker) ExpressionStatement(x *tree.Expr) {
	if x == nil {
		return
	}
	x = c.discarded(x)
	c.emitExpr(x)
	if neverReturns(x) {
		c.fn.reachable = false
	}
}

// Block is a block in progress: it holds what to restore at its end.
type Block struct {
	pos     diag.Pos
	list    statementList
	guard   *tree.Guard
	barrier *barrier
}

// BeginBlock opens a block and its scope.
func (c *Checker) BeginBlock(pos diag.Pos) Block {
	f := c.fn
	b := Block{pos: pos, list: f.list, guard: f.guard, barrier: f.barrier}
	f.list = statementList{}
	c.pushScope(false)
	return b
}

// EndBlock closes a block and returns it as one statement, or nil if empty.
func (c *Checker) EndBlock(b Block) *tree.Stmt {
	s := c.fn.list.first
	if s != nil && (s.Next != nil || s.Kind == tree.DeclStmt) {
		s = c.blockStmt(b)
	}
	c.leaveBlock(b)
	return s
}

func (c *Checker) blockStmt(b Block) *tree.Stmt {
	s := c.newStmt(tree.Block, b.pos)
	s.Body, s.Guard, s.Aux = c.fn.list.first, c.fn.guard, b.guard
	return s
}

func (c *Checker) leaveBlock(b Block) {
	c.popScope()
	c.fn.list, c.fn.guard, c.fn.barrier = b.list, b.guard, b.barrier
}

// BeginStatementExpression opens the block of a GNU statement expression.
func (c *Checker) BeginStatementExpression(pos diag.Pos) Block {
	b := c.BeginBlock(pos)
	c.fn.barrier = &barrier{outer: c.fn.barrier, pos: pos, what: "a statement expression"}
	return b
}

// EndStatementExpression closes a statement expression. The result may be nil.
func (c *Checker) EndStatementExpression(b Block, result *tree.Expr) *tree.Expr {
	t := c.u.Void
	if result != nil {
		result = c.value(result)
		t = result.Type
	}
	x := result
	if result != nil && result.Op == tree.Const && c.fn.list.first == nil {
		x.Flags |= tree.Folded
	} else {
		x = c.node(tree.StmtExpr, b.pos, t, result, nil)
		x.Flags |= tree.Effects
		x.Aux = c.blockStmt(b)
	}
	c.leaveBlock(b)
	return x
}

// Condition checks the controlling expression of an if or a loop.
func (c *Checker) Condition(x *tree.Expr) *tree.Expr {
	if isBare(x, tree.Assign, tree.Assign) {
		c.report(x.Pos, diag.AssignmentAsCondition)
	}
	return c.truth(x)
}

// IfChain is an if statement in progress, with those that follow its else.
type IfChain struct {
	first, last *tree.Stmt
	scopes      int
	elseLive    bool // control may get past the last condition
	endLive     bool // control may get to the end of some branch
}

// BeginIf adds an if statement to a chain.
func (c *Checker) BeginIf(chain *IfChain, pos diag.Pos) {
	s := c.newStmt(tree.If, pos)
	if chain.first == nil {
		chain.first = s
	} else {
		chain.last.Else = s
	}
	chain.last = s
	if c.since(token.C99) {
		c.pushScope(false)
		chain.scopes++
	}
}

// IfCondition gives the last if of a chain its condition.
func (c *Checker) IfCondition(chain *IfChain, x *tree.Expr) {
	x = c.Condition(x)
	chain.last.Expr = x
	chain.elseLive = c.fn.reachable && !x.IsTrue()
	c.fn.reachable = c.fn.reachable && !x.IsFalse()
}

// IfBody gives the last if of a chain its first branch.
func (c *Checker) IfBody(chain *IfChain, body *tree.Stmt) {
	chain.last.Body = body
	chain.endLive = chain.endLive || c.fn.reachable
	c.fn.reachable = chain.elseLive
}

// EndIf completes a chain with its final else branch, which may be nil.
func (c *Checker) EndIf(chain *IfChain, last *tree.Stmt) {
	chain.last.Else = last
	for range chain.scopes {
		c.popScope()
	}
	c.fn.reachable = c.fn.reachable || chain.endLive
	c.Emit(chain.first)
}

// jumpTarget is where a break or a continue goes.
type jumpTarget struct {
	label   *tree.Label // made on demand
	guard   *tree.Guard
	reached bool // a reachable statement jumps here
	outer   *jumpTarget
}

// LoopBody is a loop in progress.
type LoopBody struct {
	stmt                *tree.Stmt
	loop                tree.Loop
	breakTo, continueTo jumpTarget
	entered             bool
}

// BeginLoop starts the body of a loop.
func (c *Checker) BeginLoop(pos diag.Pos, bodyFirst bool) *LoopBody {
	f := c.fn
	l := &LoopBody{
		stmt: c.newStmt(tree.While, pos), entered: f.reachable,
		breakTo:    jumpTarget{guard: f.guard, outer: f.breakTo},
		continueTo: jumpTarget{guard: f.guard, outer: f.continueTo},
	}
	if bodyFirst {
		l.stmt.Kind, l.entered = tree.DoWhile, false
	}
	f.breakTo, f.continueTo = &l.breakTo, &l.continueTo
	return l
}

// LoopBody gives a loop its body.
func (c *Checker) LoopBody(l *LoopBody, body *tree.Stmt) {
	l.stmt.Body = body
	c.fn.breakTo, c.fn.continueTo = l.breakTo.outer, l.continueTo.outer
}

// EndLoop completes a loop. Its checked condition and its step may be nil.
func (c *Checker) EndLoop(l *LoopBody, condition, step *tree.Expr) {
	if step != nil {
		step = c.discarded(step)
	}
	l.loop = tree.Loop{Step: step, Continue: l.continueTo.label, Break: l.breakTo.label}
	l.stmt.Expr, l.stmt.Aux = condition, &l.loop
	tested := l.entered || c.fn.reachable || l.continueTo.reached
	c.fn.reachable = l.breakTo.reached || tested && condition != nil && !condition.IsTrue()
	c.Emit(l.stmt)
}

// Break emits a break statement.
func (c *Checker) Break(pos diag.Pos) {
	if c.fn.breakTo == nil {
		c.report(pos, diag.StrayBreak)
		return
	}
	c.jumpTo(pos, c.fn.breakTo)
}

// Continue emits a continue statement.
func (c *Checker) Continue(pos diag.Pos) {
	if c.fn.continueTo == nil {
		c.report(pos, diag.StrayContinue)
		return
	}
	c.jumpTo(pos, c.fn.continueTo)
}

func (c *Checker) jumpTo(pos diag.Pos, target *jumpTarget) {
	if target.label == nil {
		target.label = c.newLabel(pos)
		target.label.Guard = target.guard
	}
	c.emit(tree.Goto, pos).Aux = target.label
	target.reached = target.reached || c.fn.reachable
	c.fn.reachable = false
}

// Return emits a return statement (C17 6.8.6.4). The value may be nil.
func (c *Checker) Return(pos diag.Pos, x *tree.Expr) {
	f := c.fn
	switch {
	case x == nil:
		if f.result.Kind != types.Void && c.since(token.C99) {
			c.report(pos, diag.ReturnWithoutValue, f.result)
		}
	case f.result.Kind == types.Void:
		if x = c.value(x); x.Type.Kind > types.Void {
			c.report(x.Pos, diag.ReturnWithValue)
		} else if !isBad(x) {
			c.Extension(pos, "'return' with an expression in a function that returns 'void'")
		}
		x = c.convert(x, f.result)
	default:
		x = c.assignable(x, f.result, destination{what: "return"})
		c.warnIfLocalAddress(x)
	}
	c.emit(tree.Return, pos).Expr = x
	f.reachable = false
}
