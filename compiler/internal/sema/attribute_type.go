package sema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/types"
)

// typeAttributes applies the attributes that concern the type only in a typedef
// or a type name.
func (c *Checker) typeAttributes(t *types.Type, list []Attribute) *types.Type {
	if align := c.requestedAlignment(list); align != 0 {
		t = t.Aligned(align)
	}
	if findAttribute(list, attrMayAlias) != nil {
		t = t.Aliasing()
	}
	return t
}

// innerAttributes takes the attributes within the declarator d, where it has derived the
// pointer or function type t. Those that cannot concern t are left to the declaration.
func (c *Checker) innerAttributes(t *types.Type, list []Attribute, d *Declarator) *types.Type {
	isPointer := t.Kind == types.Pointer
	for i, a := range list {
		switch kind := a.kind(); {
		case (kind == attrAligned || kind == attrMayAlias) && isPointer:
			t = c.typeAttributes(t, list[i:i+1])
		case (kind == attrRegParm || kind == attrFastCall || kind == attrStdCall) && (!isPointer || t.Elem.Kind == types.Function):
			t = c.callAttributes(t, list[i:i+1], false)
		default:
			c.AttributesOfType(&d.Attributes, list[i:i+1])
		}
	}
	return t
}

// AttributesOfType appends to those of a declaration the attributes that stand where they concern
// a type within it. That type is already laid out, so packed has no effect.
func (c *Checker) AttributesOfType(declaration *[]Attribute, list []Attribute) {
	for _, a := range list {
		if a.kind() == attrPacked {
			c.report(a.Pos, diag.AttributeIgnored, a.info.name)
		} else {
			*declaration = append(*declaration, a)
		}
	}
}

func (c *Checker) transparentAttribute(t *types.Type, list []Attribute) {
	a := findAttribute(list, attrTransparentUnion)
	switch {
	case a == nil:
	case t.Kind == types.Union && len(t.Record.Fields) > 0 && t.Record.Fields[0].Type.Size() == t.Size() && !t.Record.Fields[0].Type.IsFloat():
		t.Record.Transparent = true
	default:
		c.report(a.Pos, diag.AttributeIgnored, a.info.name)
	}
}

// vectorAttribute applies vector_size, which concerns the type that the
// specifiers name wherever in the declaration it stands.
func (c *Checker) vectorAttribute(t *types.Type, d *Declarator) *types.Type {
	a := findAttribute(d.Attributes, attrVectorSize)
	for i := 0; a == nil && i < len(d.Derivations); i++ {
		a = findAttribute(d.Derivations[i].Attributes, attrVectorSize)
	}
	if a == nil {
		return t
	}
	if mode := findAttribute(d.Attributes, attrMode); mode != nil {
		t = c.modeAttribute(t, d.Attributes)
		d.Attributes = slices.DeleteFunc(slices.Clone(d.Attributes), func(a Attribute) bool { return a.kind() == attrMode })
	}
	size := int64(c.attributeNumber(a, 0, 1<<20))
	if n := size / max(t.Size(), 1); t.IsReal() && t.Kind != types.Bool && n > 0 && n&(n-1) == 0 && size%t.Size() == 0 {
		return c.u.VectorOf(t, n).Qualified(t.Qual)
	}
	c.report(a.Pos, diag.InvalidVector, t, size)
	return c.u.Invalid
}

// modeAttribute gives t the width of one of gcc's machine modes.
func (c *Checker) modeAttribute(t *types.Type, list []Attribute) *types.Type {
	a := findAttribute(list, attrMode)
	if a == nil {
		return t
	}
	mode := plainName(c.names.Text(a.Word.Name))
	scalar := strings.TrimLeft(strings.TrimPrefix(mode, "V"), "0123456789")
	result := c.modeType(t, scalar)
	if lanes, _ := strconv.Atoi(strings.TrimPrefix(strings.TrimSuffix(mode, scalar), "V")); result != nil && lanes > 0 {
		result = c.u.VectorOf(result, int64(lanes))
	}
	if result == nil {
		c.report(a.Pos, diag.InvalidMode, mode, t)
		return t
	}
	return result.Qualified(t.Qual)
}

func (c *Checker) modeType(t *types.Type, mode string) *types.Type {
	if t.Kind == types.Complex && strings.HasSuffix(mode, "C") {
		if part := c.modeType(t.Elem, mode[:len(mode)-1]+"F"); part != nil {
			return c.u.ComplexOf(part)
		}
	}
	if i := slices.Index([]string{"SF", "DF", "XF", "TF"}, mode); i >= 0 && t.IsFloat() {
		for _, kind := range [...]types.Kind{types.Float, types.Double, types.LongDouble, types.Float128} {
			if c.u.Basic(kind).Format == types.Binary32+types.Format(i) {
				return c.u.Basic(kind)
			}
		}
	}
	size := 0
	if i := slices.Index([]string{"QI", "HI", "SI", "DI", "TI"}, mode); i >= 0 && 1<<i <= 2*c.u.Model.PointerSize {
		size = 1 << i
	} else if mode == "byte" {
		size = 1
	} else if mode == "word" || mode == "pointer" || mode == "unwind_word" {
		size = c.u.Model.PointerSize
	}
	if t.Kind == types.Pointer && int64(size) == t.Size() {
		return t
	}
	if !t.IsInteger() {
		return nil
	}
	return c.u.Integer(size, t.IsSigned())
}

// callAttributes applies the attributes that belong to a function type, to t or
// to the function type from which it is derived.
func (c *Checker) callAttributes(t *types.Type, list []Attribute, noReturn bool) *types.Type {
	switch t.Kind {
	case types.Pointer, types.Array:
		switch elem := c.callAttributes(t.Elem, list, noReturn); {
		case elem == t.Elem:
		case t.Kind == types.Pointer:
			return c.u.PointerTo(elem).Qualified(t.Qual)
		default:
			return types.VariableArrayOf(elem, t.Len, t.SizeVar)
		}
	case types.Function:
		sig := *t.Func
		sig.NoReturn = sig.NoReturn || noReturn
		if c.u.Model.CallAttributes {
			sig.Call.FastCall = sig.Call.FastCall || findAttribute(list, attrFastCall) != nil
			sig.Call.StdCall = sig.Call.StdCall || findAttribute(list, attrStdCall) != nil
			if a := findAttribute(list, attrRegParm); a != nil {
				sig.Call.RegParm = uint8(c.attributeNumber(a, 0, 3))
			}
		}
		if sig.NoReturn != t.Func.NoReturn || sig.Call != t.Func.Call {
			return t.WithSignature(sig)
		}
	}
	return t
}
