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
	var to destination
	if direct != nil {
		if to.callee = direct.Name; direct.Pos != pos && !direct.Has(tree.BuiltinAlias) {
			to.declared = direct.Pos
		}
	}
	if !c.convertArguments(pos, to, t.Func, args) {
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
func (c *Checker) convertArguments(pos diag.Pos, to destination, sig *types.Signature, args []*tree.Expr) bool {
	if !c.checkArgumentCount(pos, to, len(args), len(sig.Params), sig.Variadic || !sig.Prototype) {
		return false
	}
	for i, arg := range args {
		if i >= len(sig.Params) {
			args[i] = c.promoteArgument(arg)
		} else {
			to.argument = i + 1
			args[i] = c.argument(c.value(arg), sig.Params[i], to)
		}
	}
	return !slices.ContainsFunc(args, isBad)
}

func (c *Checker) checkArgumentCount(pos diag.Pos, to destination, have, want int, orMore bool) bool {
	if have == want || have > want && orMore {
		return true
	}
	m := diag.TooFewArguments
	if have > want {
		m = diag.TooManyArguments
	}
	if to.callee == "" {
		c.report(pos, m, "the function", want, have)
	} else {
		to.noteCallee(c.report(pos, m, "'"+to.callee+"'", want, have))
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
