package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Cast returns (name)x (C17 6.5.4).
func (c *Checker) Cast(pos diag.Pos, name TypeName, x *tree.Expr) *tree.Expr {
	t := name.Type.Unqualified()
	if name.static && c.since(token.C23) {
		c.report(pos, diag.InvalidStorageClass, SpecStatic, "a cast")
	}
	if t.Kind == types.Void && x.Op == tree.Var {
		x.Object().Flags |= tree.Written // (void)x silences every warning about how x is used
	}
	if x = c.cast(pos, c.value(x), t); isBad(x) {
		return x
	}
	x = c.copyOf(x, pos)
	x.Type = t
	x.Flags |= tree.Explicit
	return c.sequence(name.sizes, x)
}

func (c *Checker) cast(pos diag.Pos, x *tree.Expr, t *types.Type) *tree.Expr {
	from := x.Type
	switch {
	case t.Kind == types.Void, from.IsArithmetic() && t.IsArithmetic() && t.IsComplete():
		return c.convert(x, t)
	case from.IsPointer() && (t.Kind == types.Pointer || t.Kind == types.Bool || t.Kind == from.Kind), t.IsPointer() && isNullPointer(x):
		if from.Kind == types.Pointer && t.Kind == types.Pointer && !isNullPointer(x) {
			c.notePointerConversion(pos, from.Elem, t.Elem)
		}
		return c.convert(x, t)
	case from.Kind == types.Pointer && t.IsInteger():
		if t.Size() != from.Size() {
			c.report(pos, diag.PointerToIntCast)
		}
		return c.convert(c.convert(x, c.u.PtrDiff), t)
	case from.IsInteger() && t.Kind == types.Pointer:
		if t.Size() != from.Size() && x.Op != tree.Const {
			c.report(pos, diag.IntToPointerCast)
		}
		return c.convert(x, t)
	case t.IsRecord() && t.Record == from.Record:
		c.Extension(pos, "a cast to a struct or union")
		return x
	case t.Size() == from.Size() && (t.Kind == types.Vector && (from.Kind == types.Vector || from.IsInteger()) ||
		from.Kind == types.Vector && t.IsInteger()):
		return c.bitcast(x, t)
	case t.Kind == types.Union:
		for _, f := range t.Record.Fields {
			if !f.IsBitField && types.CompatibleUnqualified(f.Type, from) {
				c.Extension(pos, "a cast to a struct or union")
				return c.unionOf(t, x)
			}
		}
	}
	return c.reject(pos, diag.InvalidCast, from, t)
}

// unionOf returns a value of the union type t that holds x.
func (c *Checker) unionOf(t *types.Type, x *tree.Expr) *tree.Expr {
	return c.load(c.temporaryWith(t, x))
}
