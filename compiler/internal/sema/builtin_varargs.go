package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// vaListAddress returns the address of the va_list that x designates.
func (c *Checker) vaListAddress(x *tree.Expr) *tree.Expr {
	list := c.u.VaList
	if list.Kind == types.Array {
		if x = c.value(x); x.Type.Kind == types.Pointer && x.Type.Elem.Record == list.Elem.Record {
			return x
		}
	} else if x.IsPlace() && !isBad(x) && types.CompatibleUnqualified(x.Type, list) {
		return c.address(x.Pos, x, x.Type)
	}
	return c.reject(x.Pos, diag.NotVaList, x.Type)
}

func (c *Checker) vaStart(call *builtinCall) *tree.Expr {
	if !c.InFunction() || !c.fn.object.Type.Func.Variadic {
		return c.reject(call.pos, diag.VaStartInFixedFunction)
	}
	return c.builtin(tree.VaStart, call.pos, call.result, call.args[0])
}

func (c *Checker) argumentPack(call *builtinCall) *tree.Expr {
	if !c.InFunction() || !c.fn.object.Type.Func.Variadic || !c.fn.object.Has(tree.Inline|tree.AlwaysInline) {
		return c.reject(call.pos, diag.MisplacedArgumentPack, call.spelling)
	}
	c.fn.body.UsesArgumentPack = true
	return c.pureBuiltin(call.op, call.pos, call.result)
}

// VaArg returns __builtin_va_arg(list, name).
func (c *Checker) VaArg(pos diag.Pos, list *tree.Expr, name TypeName) *tree.Expr {
	t := name.Type.Unqualified()
	if list = c.vaListAddress(list); isBad(list) {
		return list
	}
	if !t.IsComplete() || t.Kind == types.Array {
		return c.reject(pos, diag.VaArgType, t)
	}
	passed := c.u.ArgumentPromoted(t)
	if passed.Kind == t.Kind {
		passed = t
	} else {
		c.report(pos, diag.VaArgPromoted, t, passed)
	}
	return c.sequence(name.sizes, c.convert(c.builtin(tree.VaArg, pos, passed, list), t))
}
