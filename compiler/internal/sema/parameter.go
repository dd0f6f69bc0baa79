package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Parameters is the parameter list of a function declarator. It keeps what the
// body will need if the declarator turns out to start a definition.
type Parameters struct {
	Names []token.Token // the identifier list of an old-style declarator

	signature    *types.Signature
	list         []*symbol
	scope        []*symbol      // all that the list declares, tags and enumerators too
	sizes        *tree.Expr     // computes the sizes of variable-length arrays
	hidden       []*tree.Object // the variables that sizes needs
	firstLocal   int
	star         diag.Pos // of a [*]
	isDefinition bool
}

// BeginParameters opens the scope of a parameter list.
func (c *Checker) BeginParameters() *Parameters {
	c.pushScope(true)
	return &Parameters{signature: new(types.Signature), firstLocal: len(c.locals)}
}

// DeclareParameter adds a parameter to a list.
func (c *Checker) DeclareParameter(p *Parameters, s *Specifiers, d *Declarator) {
	p.list = append(p.list, c.parameter(p, s, d))
}

func (c *Checker) parameter(p *Parameters, s *Specifiers, d *Declarator) *symbol {
	c.allowStorageClasses(s, 1<<SpecRegister, "a parameter")
	if s.align != 0 {
		c.report(s.Pos, diag.InvalidStorageClass, "_Alignas", "a parameter")
	}
	t, sizes := c.declaredType(s, d, true)
	p.sizes = c.sequence(p.sizes, sizes)
	var qual types.Qual
	for _, step := range d.Derivations {
		if step.Star {
			p.star = step.Pos
		}
	}
	if len(d.Derivations) > 0 {
		qual = d.Derivations[0].Qual
	}
	isArray := t.Kind == types.Array && len(d.Derivations) > 0
	switch t.Kind {
	case types.Array:
		t = c.u.PointerTo(t.Elem).Qualified(qual)
	case types.Function:
		t = c.u.PointerTo(t)
	}
	c.checkFresh(objectSymbol, d.Name, d.Pos)
	sym := c.declareParameter(d.Name, d.Pos, t)
	if isArray {
		sym.object.Flags |= tree.ArrayParameter
	}
	if s.has(SpecRegister) {
		sym.object.Flags |= tree.Register
	}
	c.objectAttributes(sym, d.Attributes)
	return sym
}

func (c *Checker) declareParameter(name token.Name, pos diag.Pos, t *types.Type) *symbol {
	sym := c.declare(objectSymbol, name, pos, t)
	sym.object = c.newObject(c.names.Text(name), pos, t)
	sym.object.Flags = tree.Parameter
	return sym
}

// Ellipsis makes a parameter list variadic.
func (c *Checker) Ellipsis(p *Parameters, pos diag.Pos) {
	if len(p.list) == 0 && !c.since(token.C23) {
		c.report(pos, diag.EllipsisAlone)
	}
	p.signature.Variadic = true
}

// EndParameters closes the scope of a parameter list.
func (c *Checker) EndParameters(p *Parameters) {
	sig := p.signature
	sig.Prototype = len(p.list) > 0 || sig.Variadic || c.since(token.C23) && len(p.Names) == 0
	if len(p.list) == 1 && !sig.Variadic {
		if only := p.list[0]; only.name == token.NoName && only.typ.Kind == types.Void && only.typ.Qual == 0 {
			p.list = nil
		}
	}
	sig.Params = make([]*types.Type, len(p.list))
	for i, sym := range p.list {
		if sym.typ.Kind == types.Void {
			c.report(sym.pos, diag.VoidParameter)
			sym.typ, sym.object.Type = c.u.Invalid, c.u.Invalid
		}
		sig.Params[i] = sym.typ.Unqualified()
	}
	p.scope = slices.Clone(c.scopeSymbols())
	p.hidden = slices.Clone(c.locals[p.firstLocal:])
	c.locals = c.locals[:p.firstLocal]
	c.popScope()
}
