package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// EnumBody is the enumerator list of an enum in progress (C23 6.7.3.3).
type EnumBody struct {
	typ       *types.Type
	constants []*symbol
}

// AddEnumReference adds an enum specifier without a body.
func (c *Checker) AddEnumReference(s *Specifiers, tag Tag, underlying *Specifiers) {
	use := tagReference
	if underlying != nil {
		use = tagDeclaration
	}
	t := c.enumType(tag, use, underlying)
	if t.Enum != nil && !t.Enum.Complete {
		c.Extension(tag.Pos, "a reference to an enum before its definition")
	}
	c.addTaggedType(s, tag, t)
}

// BeginEnum starts the definition of an enum.
func (c *Checker) BeginEnum(tag Tag, underlying *Specifiers) *EnumBody {
	return &EnumBody{typ: c.enumType(tag, tagDefinition, underlying)}
}

func (c *Checker) enumType(tag Tag, use tagUse, underlying *Specifiers) *types.Type {
	t := c.tagged(types.Int, tag, use)
	switch {
	case underlying == nil:
	case !underlying.typ.IsInteger() || underlying.typ.Enum != nil:
		c.report(underlying.Pos, diag.InvalidUnderlyingType, underlying.typ)
	case t.Enum.Complete && (!t.Enum.Fixed || t.Kind != underlying.typ.Kind):
		c.report(underlying.Pos, diag.UnderlyingTypeDiffers, t)
	default:
		t.Enum.Fixed = true
		t.CompleteEnum(underlying.typ)
	}
	return t
}

// Enumerator declares an enumeration constant. Its value may be absent.
func (c *Checker) Enumerator(e *EnumBody, name token.Token, value *tree.Expr) {
	if value != nil {
		value = c.integerConstant(value, "the value of an enumerator")
	}
	if value == nil {
		value = c.nextEnumerator(e, name.Pos)
	}
	switch {
	case e.typ.Enum.Fixed:
		if !fits(value, e.typ) {
			c.report(name.Pos, diag.EnumeratorRange, name.Name)
		}
		value = c.enumeratorValue(value, e.typ)
	case fits(value, c.u.Int):
		value = c.enumeratorValue(value, c.u.Int)
	default:
		c.Since(name.Pos, token.C23, "an enumerator outside the range of 'int'")
	}
	c.checkFresh(enumeratorSymbol, name.Name, name.Pos)
	sym := c.declare(enumeratorSymbol, name.Name, name.Pos, value.Type)
	sym.value = value
	c.warnIfShadows(sym)
	e.constants = append(e.constants, sym)
}

// enumeratorValue returns the constant x with exactly the type t. A conversion alone
// would leave it a typedef name or another enum of the same kind.
func (c *Checker) enumeratorValue(x *tree.Expr, t *types.Type) *tree.Expr {
	return c.retyped(c.convert(x, t), t)
}

func (c *Checker) nextEnumerator(e *EnumBody, pos diag.Pos) *tree.Expr {
	if len(e.constants) == 0 {
		return c.intConst(pos, c.u.Int, 0)
	}
	last := e.constants[len(e.constants)-1].value
	next := c.intConst(pos, last.Type, last.Int+1)
	if compareInts(next, last) > 0 {
		return next
	}
	if c.since(token.C23) && !e.typ.Enum.Fixed && last.Type.Size() < 8 {
		return c.intConst(pos, c.u.Integer(8, last.Type.IsSigned()), last.Int+1)
	}
	c.report(pos, diag.EnumerationOverflow)
	return next
}

// EndEnum completes an enum and adds it to the specifiers.
func (c *Checker) EndEnum(s *Specifiers, e *EnumBody, tag Tag) {
	t := e.typ
	t.Enum.MayAlias = findAttribute(tag.Attributes, attrMayAlias) != nil
	if !t.Enum.Fixed {
		packed := c.options.ShortEnums || findAttribute(tag.Attributes, attrPacked) != nil
		t.CompleteEnum(c.modeAttribute(c.underlyingType(e, tag.Pos, packed), tag.Attributes))
	}
	for _, sym := range e.constants {
		if sym.typ != c.u.Int {
			sym.typ, sym.value = t, c.enumeratorValue(sym.value, t)
		}
		t.Enum.Constants = append(t.Enum.Constants, types.Enumerator{Name: c.names.Text(sym.name), Value: int64(sym.value.Int)})
	}
	c.addTaggedType(s, tag, t)
}

// underlyingType chooses as gcc does: the narrowest type that holds all the
// values, from int on unless packed, and unsigned unless one is negative.
func (c *Checker) underlyingType(e *EnumBody, pos diag.Pos, packed bool) *types.Type {
	signed := slices.ContainsFunc(e.constants, func(s *symbol) bool { return isNegative(s.value) })
	size := 4
	if packed {
		size = 1
	}
	for _, sym := range e.constants {
		for size < 8 && !fits(sym.value, c.u.Integer(size, signed)) {
			size *= 2
		}
		if !fits(sym.value, c.u.Integer(size, signed)) {
			c.report(pos, diag.EnumerationTooWide)
			break
		}
	}
	return c.u.Integer(size, signed)
}
