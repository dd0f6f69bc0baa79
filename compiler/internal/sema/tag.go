package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Tag is the head of a struct, union or enum specifier.
type Tag struct {
	Name       token.Name // NoName if there is no tag
	Pos        diag.Pos
	Attributes []Attribute
}

// tagUse is the way in which a specifier mentions its tag (C17 6.7.2.3).
type tagUse uint8

const (
	tagReference   tagUse = iota // struct s *p;
	tagDeclaration               // struct s;
	tagDefinition                // struct s { ... }
)

// tagged returns the type that a tag names, declaring it if need be. The kind
// of an enum is given as Int.
func (c *Checker) tagged(kind types.Kind, tag Tag, use tagUse) *types.Type {
	sym := c.meaning(tag.Name).tag
	if use != tagReference {
		sym = c.inThisScope(sym)
	}
	switch {
	case sym == nil:
		if c.inPrototype() && tag.Name != token.NoName {
			c.report(tag.Pos, diag.TagInPrototype, tag.Name)
		}
	case sym.typ.Kind != kind && (kind != types.Int || sym.typ.Enum == nil):
		c.redeclared(tag.Pos, sym.pos, diag.WrongKindOfTag, tag.Name)
	case use == tagDefinition && sym.defining:
		c.redeclared(tag.Pos, sym.pos, diag.Redefinition, sym.typ)
	default:
		if use == tagDefinition {
			sym.defining, sym.pos = true, tag.Pos
		}
		return sym.typ
	}
	var t *types.Type
	if kind == types.Int {
		t = types.NewEnum(c.names.Text(tag.Name))
	} else {
		t = types.NewRecord(kind, c.names.Text(tag.Name))
	}
	if sym == nil {
		c.declare(tagSymbol, tag.Name, tag.Pos, t).defining = use == tagDefinition
	}
	return t
}

func (c *Checker) addTaggedType(s *Specifiers, tag Tag, t *types.Type) {
	c.addType(s, tag.Pos, t)
	s.tagged = true
}
