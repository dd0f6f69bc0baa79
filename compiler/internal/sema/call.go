package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Call returns callee(args) (C17 6.5.2.2). It overwrites args.
func (c *Checker) Call(callee *tree.Expr, args []*tree.Expr) *tree.Expr {
	pos := callee.Pos
	var direct *tree.Object
	if callee.Op == tree.Var && callee.Type.Kind == types.Function {
		direct = callee.Object()
		callee = c.node(tree.Addr, pos, c.u.PointerTo(callee.Type), callee, nil)
	} else if callee = c.value(callee); callee.Type.Kind != types.Pointer || callee.Type.Elem.Kind != types.Function {
		return c.reject(pos, diag.NotCallable, callee.Type)
	}
	t := callee.Type.Elem
	if t.Elem.Kind != types.Void && !t.Elem.IsComplete() {
		return c.reject(pos, diag.IncompleteResult, t.Elem)
	}
	name := ""
	if direct != nil {
		name = direct.Name
	}
	if !c.convertArguments(pos, name, t.Func, args) {
		return c.Bad(pos)
	}
	if direct != nil {
		c.checkFormat(direct, args)
		if e := c.knownCall(pos, direct, t.Elem, args); e != nil {
			return e
		}
	}
	e := c.node(tree.Call, pos, t.Elem, callee, nil)
	e.Flags |= tree.Effects
	if len(args) > 0 {
		e.Aux = c.operands.Copy(args)
	}
	return e
}

// convertArguments converts args in place, and reports whether all is well.
func (c *Checker) convertArguments(pos diag.Pos, callee string, sig *types.Signature, args []*tree.Expr) bool {
	if !c.checkArgumentCount(pos, callee, len(args), len(sig.Params), sig.Variadic || !sig.Prototype) {
		return false
	}
	for i, arg := range args {
		if i >= len(sig.Params) {
			args[i] = c.promoteArgument(arg)
		} else {
			args[i] = c.argument(c.value(arg), sig.Params[i], destination{callee: callee, argument: i + 1})
		}
	}
	return !slices.ContainsFunc(args, isBad)
}

func (c *Checker) checkArgumentCount(pos diag.Pos, callee string, have, want int, orMore bool) bool {
	if have == want || have > want && orMore {
		return true
	}
	m := diag.TooFewArguments
	if have > want {
		m = diag.TooManyArguments
	}
	if callee == "" {
		c.report(pos, m, "the function", want, have)
	} else {
		c.report(pos, m, "'"+callee+"'", want, have)
	}
	return false
}

func (c *Checker) argument(x *tree.Expr, t *types.Type, to destination) *tree.Expr {
	if !t.IsComplete() && !isBad(x) {
		return c.reject(x.Pos, diag.IncompleteParameter, to, t)
	}
	if t.Kind == types.Union && t.Record.Transparent && x.Type.Record != t.Record {
		for _, f := range t.Record.Fields {
			pointers := f.Type.Kind == types.Pointer && (isNullPointer(x) ||
				x.Type.Kind == types.Pointer && pointerMismatch(x.Type.Elem.Unqualified(), f.Type.Elem) == nil)
			if pointers || types.CompatibleUnqualified(f.Type, x.Type) {
				return c.unionOf(t, c.assignable(x, f.Type, to))
			}
		}
	}
	return c.assignable(x, t, to)
}
