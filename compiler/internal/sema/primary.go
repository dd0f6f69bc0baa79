package sema

import (
	"cmp"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Identifier returns what a name denotes. It is called if a "(" follows.
func (c *Checker) Identifier(name token.Token, called bool) *tree.Expr {
	sym := c.lookup(name.Name)
	if sym == nil {
		text := c.names.Text(name.Name)
		switch {
		case strings.HasPrefix(text, builtinPrefix):
			return c.libraryBuiltin(name)
		case called:
			sym = c.declareImplicitly(name)
		default:
			c.undeclared(name)
			return c.Bad(name.Pos)
		}
	}
	c.use(sym, name.Pos)
	switch sym.kind {
	case enumeratorSymbol:
		return c.copyOf(sym.value, name.Pos)
	case objectSymbol:
		x := c.variable(name.Pos, sym.object)
		x.Type = sym.typ
		return x
	}
	return c.Bad(name.Pos)
}

// undeclared reports a name once in each function.
func (c *Checker) undeclared(name token.Token) {
	if m := c.meaning(name.Name); c.fn == nil || m.undeclaredIn != c.fn {
		m.undeclaredIn = c.fn
		c.suggest(c.report(name.Pos, diag.Undeclared, name.Name), name, false)
	}
}

func (c *Checker) use(sym *symbol, pos diag.Pos) {
	sym.used = true
	if c.unevaluated > 0 && sym.object != nil {
		sym.object.Flags |= tree.Read
	} else if sym.firstUse == diag.NoPos && c.fn != nil && c.fn.reachable {
		sym.firstUse = pos
	}
	if o := sym.object; o != nil && o.Has(tree.Deprecated) && o.Attrs != nil && o.Attrs.Deprecation != "" {
		c.report(pos, diag.Deprecated, sym.name, ": "+o.Attrs.Deprecation)
	} else if sym.deprecated || o != nil && o.Has(tree.Deprecated) {
		c.report(pos, diag.Deprecated, sym.name, "")
	}
}

// Boolean returns true or false.
func (c *Checker) Boolean(pos diag.Pos, value bool) *tree.Expr {
	return c.convert(c.boolConst(pos, value), c.u.Bool)
}

// Nullptr returns nullptr.
func (c *Checker) Nullptr(pos diag.Pos) *tree.Expr { return c.zero(pos, c.u.Nullptr) }

// Association is one case of a generic selection. The default has no Type.
type Association struct {
	Pos   diag.Pos
	Type  *types.Type
	Value *tree.Expr
}

// Generic returns the result of a generic selection (C17 6.5.1.1).
func (c *Checker) Generic(pos diag.Pos, control *tree.Expr, list []Association) *tree.Expr {
	t := c.value(control).Type
	var match, fallback *tree.Expr
	for i, a := range list {
		if a.Type != nil && isInvalid(a.Type) {
			return c.Bad(pos)
		}
		for _, b := range list[:i] {
			if a.Type == b.Type || a.Type != nil && b.Type != nil && types.Compatible(a.Type, b.Type) {
				c.redeclared(a.Pos, b.Pos, diag.DuplicateAssociation)
			}
		}
		switch {
		case a.Type == nil:
			fallback = a.Value
		case !a.Type.IsComplete() || a.Type.IsVariablyModified():
			c.report(a.Pos, diag.AssociationType, a.Type)
		case types.Compatible(a.Type, t):
			match = a.Value
		}
	}
	if t.Kind == types.Invalid || match == nil && fallback == nil {
		return c.reject(pos, diag.NoAssociation, t)
	}
	return cmp.Or(match, fallback)
}

// TypesCompatible returns __builtin_types_compatible_p(a, b).
func (c *Checker) TypesCompatible(pos diag.Pos, a, b TypeName) *tree.Expr {
	return c.boolConst(pos, types.CompatibleUnqualified(a.Type, b.Type))
}

// BeginCompoundLiteral starts the initializer of a compound literal
// (C17 6.5.2.5). Within the initializer of a static object it is static too.
func (c *Checker) BeginCompoundLiteral(pos diag.Pos, name TypeName) *Initializer {
	if !name.static && (c.unevaluated > 0 && c.fn != nil || !c.atFileScope() && !c.foldAll) {
		return c.beginInitializer(c.temporary(pos, name.Type))
	}
	o := c.makeStatic(c.newObject("", pos, name.Type))
	o.Flags = tree.Defined
	if c.fn != nil {
		o.Owner = c.fn.object
	}
	return c.beginInitializer(o)
}

// EndCompoundLiteral returns the compound literal.
func (c *Checker) EndCompoundLiteral(in *Initializer, name TypeName) *tree.Expr {
	o := in.object
	o.Align = name.align
	list := c.endInitializer(in)
	if o.Storage != tree.Automatic {
		o.Init = list
		return c.variable(o.Pos, o)
	}
	x := c.literal(o.Pos, &tree.Decl{Object: o, Initialized: true, Init: list})
	if name.sizes != nil {
		return c.deref(o.Pos, c.sequence(name.sizes, c.address(o.Pos, x, x.Type)))
	}
	return x
}
