package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Declarator is a declarator as it was written (C17 6.7.6).
type Declarator struct {
	Name token.Name // NoName if it is abstract
	Pos  diag.Pos
	// Derivations go from the name outwards: in *a[2], the array comes first.
	Derivations []Derivation
	Attributes  []Attribute
	AsmLabel    string
}

// Derivation is one step of a declarator.
type Derivation struct {
	Kind         types.Kind // Pointer, Array or Function
	Qual         types.Qual
	Static, Star bool // [static n] and [*]
	Pos          diag.Pos
	Length       *tree.Expr
	Params       *Parameters
	Attributes   []Attribute
}

// Parameters returns the parameter list if d declares a function, else nil.
func (d *Declarator) Parameters() *Parameters {
	if len(d.Derivations) == 0 {
		return nil
	}
	return d.Derivations[0].Params
}

// TypeName is a type name, or the expression that stands in its place after
// sizeof, typeof and the like.
type TypeName struct {
	Type  *types.Type
	sizes *tree.Expr // computes the sizes of its variable-length arrays, or nil
	expr  *tree.Expr

	// A compound literal may have these.
	static bool  // the storage class
	align  int32 // from _Alignas, or 0
}

// TypeOfExpr returns the type of x as a TypeName.
func TypeOfExpr(x *tree.Expr) TypeName { return TypeName{Type: x.Type, expr: x} }

// evaluation returns what must run before the sizes in name's type are valid.
func (c *Checker) evaluation(name TypeName) *tree.Expr {
	if name.expr == nil {
		return name.sizes
	}
	if x := c.value(name.expr); x.Flags&tree.Effects != 0 {
		return x
	}
	return nil
}

// TypeName returns the type that specifiers and an abstract declarator name.
func (c *Checker) TypeName(s *Specifiers, d *Declarator) TypeName {
	var allowed specifierSet
	if c.since(token.C23) {
		allowed = 1<<SpecStatic | 1<<SpecRegister | 1<<SpecConstexpr
	}
	c.allowStorageClasses(s, allowed, "a type name")
	t, sizes := c.declaredType(s, d, false)
	return TypeName{
		Type: c.typeAttributes(t, d.Attributes), sizes: sizes,
		static: s.has(SpecStatic) || s.has(SpecConstexpr), align: int32(c.alignas(s, t)),
	}
}

// declaredType returns the type that d gives its name, and an expression that
// computes the sizes of the variable-length arrays in it. It gathers all the
// attributes of the declaration in d.Attributes.
func (c *Checker) declaredType(s *Specifiers, d *Declarator, isParameter bool) (t *types.Type, sizes *tree.Expr) {
	t, sizes, s.sizes = s.typ, s.sizes, nil
	switch {
	case s.infers:
		c.report(d.Pos, diag.CannotInferType)
		return c.u.Invalid, nil
	case s.implicitInt && c.since(token.C99):
		c.report(d.Pos, diag.ImplicitInt, d.Name)
	}
	if len(s.Attributes) > 0 {
		d.Attributes = slices.Concat(s.Attributes, d.Attributes)
	}
	t = c.vectorAttribute(t, d)
	for i := len(d.Derivations) - 1; i >= 0; i-- {
		switch step := &d.Derivations[i]; step.Kind {
		case types.Pointer:
			t = c.innerAttributes(c.pointerType(t, step), step.Attributes, d)
		case types.Array:
			if (step.Static || step.Qual != 0) && (!isParameter || i > 0) {
				c.report(step.Pos, diag.ArrayQualifierOutsideParameter)
			}
			t = c.arrayType(t, step, &sizes)
		default:
			t = c.innerAttributes(c.functionType(t, step), step.Attributes, d)
		}
		// A declarator may have any number of steps, so it is checked along the way too.
		if i%maxTypeDepth == 0 && !c.checkExtent(d.Pos, t) {
			return c.u.Invalid, nil
		}
	}
	if len(d.Attributes) > 0 {
		t = c.modeAttribute(t, d.Attributes)
		// That one function does not return says nothing of others of its type.
		noReturn := attributeFlags(d.Attributes)&tree.NoReturn != 0 && (t.Kind != types.Function || s.has(SpecTypedef))
		t = c.callAttributes(t, d.Attributes, noReturn)
	}
	return t, sizes
}

// The limits of a type's extent.
const (
	maxTypeDepth = 1000
	maxTypeParts = 1 << 22
)

func (c *Checker) checkExtent(pos diag.Pos, t *types.Type) bool {
	e := t.Extent()
	ok := e.Depth <= maxTypeDepth && e.Parts <= maxTypeParts
	if !ok {
		c.report(pos, diag.TypeTooComplex, maxTypeDepth, maxTypeParts)
	}
	return ok
}

func (c *Checker) pointerType(elem *types.Type, step *Derivation) *types.Type {
	t := c.u.PointerTo(elem)
	if step.Qual != 0 {
		t = c.qualify(step.Pos, t, step.Qual)
	}
	return t
}

// arrayType implements C17 6.7.6.2.
func (c *Checker) arrayType(elem *types.Type, step *Derivation, sizes **tree.Expr) *types.Type {
	switch {
	case !elem.IsComplete():
		c.report(step.Pos, diag.IncompleteElement, elem)
		return c.u.Invalid
	case elem.Size()%int64(elem.Align()) != 0:
		c.report(step.Pos, diag.MisalignedElement, elem)
		return c.u.Invalid
	case step.Star:
		if !c.inPrototype() {
			c.report(step.Pos, diag.StarOutsidePrototype)
		}
		return c.variableArray(elem, types.VariableLen, c.intConst(step.Pos, c.u.Size, 1), sizes)
	case step.Length == nil:
		return types.ArrayOf(elem, types.UnknownLen)
	}
	length := c.value(step.Length)
	if !length.Type.IsInteger() {
		c.report(length.Pos, diag.ArraySizeNotInteger, length.Type)
		return c.u.Invalid
	}
	if length.Op != tree.Const {
		c.Since(step.Pos, token.C99, "variable-length arrays")
		c.report(step.Pos, diag.VariableLengthArray)
		return c.variableArray(elem, types.VariableLen, length, sizes)
	}
	if length.IsFalse() {
		c.Extension(step.Pos, "an array of length zero")
	}
	switch n := clampedInt(length); {
	case n < 0:
		c.report(length.Pos, diag.ArraySizeNegative)
	case n > c.maxObjectSize()/max(elem.Size(), 1):
		c.report(length.Pos, diag.TooLarge, "the array", c.maxObjectSize())
	case elem.HasVariableSize():
		return c.variableArray(elem, n, length, sizes)
	default:
		return types.ArrayOf(elem, n)
	}
	return c.u.Invalid
}

// functionType implements C17 6.7.6.3.
func (c *Checker) functionType(result *types.Type, step *Derivation) *types.Type {
	if result.Kind == types.Array || result.Kind == types.Function {
		c.report(step.Pos, diag.InvalidResultType, result)
		result = c.u.Invalid
	}
	if p := step.Params; len(p.Names) > 0 && !p.isDefinition {
		c.report(p.Names[0].Pos, diag.NamesWithoutTypes)
	}
	if !step.Params.signature.Prototype {
		c.report(step.Pos, diag.NotPrototype)
	}
	return types.FunctionOf(result.Unqualified(), step.Params.signature)
}
