package lower

import (
	"cmp"
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// label is the state of a tree.Label.
type label struct {
	target
	succ int32 // its place among the successors of its switch, or 0
}

func (f *function) target(l *tree.Label) *target { return &f.labels[l.Index].target }

// reachLabel puts the break or continue label l here, unless it is nil.
func (f *function) reachLabel(l *tree.Label) {
	if l != nil {
		f.reach(f.target(l))
	}
}

// statement lowers s, which may be nil. Dead code is walked too, for its labels.
func (f *function) statement(s *tree.Stmt) {
	if s == nil {
		return
	}
	f.b.At = s.Pos
	switch s.Kind {
	case tree.ExprStmt:
		f.discard(s.Expr)
	case tree.DeclStmt:
		f.declare(s.Decl())
	case tree.Block:
		first := len(f.b.Pos)
		f.statements(s.Body)
		f.leave(s.Guard, s.Outer())
		f.noteBlock(s, first)
	case tree.If:
		f.ifChain(s)
	case tree.While, tree.DoWhile:
		f.loop(s)
	case tree.SwitchStmt:
		f.switchStatement(s)
	case tree.LabelStmt:
		f.placeLabel(s.Label())
	case tree.Goto:
		f.goTo(s.Label(), s.Guard)
	case tree.ComputedGoto:
		f.computedGoto(s.Expr)
	case tree.Return:
		f.returnFrom(s.Expr, s.Guard)
	case tree.AsmStmt:
		f.asm(s)
	}
}

func (f *function) statements(first *tree.Stmt) {
	for s := first; s != nil; s = s.Next {
		f.statement(s)
		f.notePrologue(s)
	}
}

func (f *function) ifChain(s *tree.Stmt) {
	var done target
	for ; s != nil && s.Kind == tree.If; s = s.Else {
		var then, otherwise target
		f.branch(s.Expr, &then, &otherwise, ir.NoHint)
		f.reach(&then)
		f.statement(s.Body)
		if s.Else != nil {
			f.jump(&done)
		}
		f.reach(&otherwise)
	}
	f.statement(s)
	f.reach(&done)
}

func (f *function) loop(s *tree.Stmt) {
	if !f.reachable() && !holdsLabel(s.Body) {
		return
	}
	loop := s.Loop()
	var head, body, done target
	// The do { } while (0) of a macro is no loop.
	if s.Expr == nil || s.Expr.Op != tree.Const || s.Expr.IsTrue() || s.Kind == tree.While {
		f.open(&head)
	}
	if s.Kind == tree.While && s.Expr != nil {
		f.branch(s.Expr, &body, &done, ir.NoHint)
		f.reach(&body)
	}
	f.statement(s.Body)
	f.reachLabel(loop.Continue)
	if s.Kind == tree.While {
		f.discard(loop.Step)
		f.jump(&head)
	} else if head.block != nowhere {
		f.branch(s.Expr, &head, &done, ir.NoHint)
	}
	f.reach(&done)
	f.reachLabel(loop.Break)
}

// holdsLabel reports whether a jump may lead into s.
func holdsLabel(s *tree.Stmt) bool {
	for ; s != nil; s = s.Else {
		if s.Kind == tree.LabelStmt {
			return true
		}
		for inner := s.Body; inner != nil; inner = inner.Next {
			if holdsLabel(inner) {
				return true
			}
		}
	}
	return false
}

func (f *function) placeLabel(l *tree.Label) {
	t := f.target(l)
	if l.AddressTaken {
		f.land(l)
	}
	if l.Name == "" {
		f.reach(t) // a case follows its switch
	} else {
		f.open(t)
	}
}

// goTo jumps to l from where guard is the innermost.
func (f *function) goTo(l *tree.Label, guard *tree.Guard) {
	pos := f.b.At
	f.leave(guard, guard.Common(l.Guard))
	f.b.At = pos
	from := f.b.Block
	f.jump(f.target(l))
	if f.Unoptimized && from != nowhere {
		f.b.Insts[f.b.Blocks[from].Last].Flags = ir.Volatile // a debugger can stop at it
	}
}

func (f *function) switchStatement(s *tree.Stmt) {
	details := s.Switch()
	var done target
	if x := f.scalar(s.Expr); f.reachable() {
		otherwise := &done
		if details.Default != nil {
			otherwise = f.target(details.Default)
		}
		f.b.At = s.Pos
		f.dispatch(x, details.Cases, otherwise)
	}
	f.statement(s.Body)
	f.reach(&done)
	f.reachLabel(details.Break)
}

// dispatch ends the current block with an OpSwitch on x.
func (f *function) dispatch(x ir.Value, cases []tree.Case, otherwise *target) {
	// The IR orders cases as signed numbers, which cuts in two an unsigned range
	// that holds both the greatest signed number and the least.
	unused := 64 - f.b.Type(x).Bits()
	greatest := int64(math.MaxInt64) >> unused
	ranges := make([]ir.Case, 0, len(cases)+1)
	var labels []*label
	for _, c := range cases {
		l := &f.labels[c.Label.Index]
		if l.succ == 0 {
			labels = append(labels, l)
			l.succ = int32(len(labels))
		}
		low, high := int64(c.Low)<<unused>>unused, int64(c.High)<<unused>>unused
		if low > high {
			ranges = append(ranges, ir.Case{Low: low, High: greatest, Succ: l.succ})
			low = -greatest - 1
		}
		ranges = append(ranges, ir.Case{Low: low, High: high, Succ: l.succ})
	}
	slices.SortFunc(ranges, func(a, b ir.Case) int { return cmp.Compare(a.Low, b.Low) })

	f.b.SetCases(f.b.Terminate(ir.Inst{Op: ir.OpSwitch, A: x}, make([]ir.BlockID, 1+len(labels))...), ranges)
	f.link(0, otherwise)
	for _, l := range labels {
		f.link(int(l.succ), &l.target)
	}
	f.b.SetBlock(nowhere)
}

// leave undoes the guards from guard outwards, up to but not including outer.
func (f *function) leave(guard, outer *tree.Guard) {
	for ; guard != outer && guard != nil && f.reachable(); guard = guard.Outer {
		f.discard(guard.Cleanup)
		if l := &f.locals[guard.Object.Index]; guard.IsVLA && l.savedStack != 0 && !guard.HoldsAlloca {
			f.b.At = guard.Object.Pos
			f.b.Unary(ir.OpStackRestore, ir.Void, f.b.Load(f.ptr, l.savedStack, ir.Access{}))
		}
	}
}

// stmtExpr returns the value of a statement expression.
func (f *function) stmtExpr(e *tree.Expr) value {
	block, first := e.Block(), len(f.b.Pos)
	f.inStmtExpr++
	f.statements(block.Body)
	f.inStmtExpr--
	var v value
	if e.X != nil {
		v = f.snapshot(f.value(e.X), e.Type)
	}
	f.leave(block.Guard, block.Outer())
	f.noteBlock(block, first)
	return v
}
