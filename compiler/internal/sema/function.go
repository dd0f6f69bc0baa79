package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// function holds the state of the function definition in progress.
type function struct {
	object *tree.Object
	symbol *symbol
	params *Parameters
	result *types.Type
	body   tree.Function
	name   *tree.Object // __func__, once it is used

	list    statementList // of the innermost block
	guard   *tree.Guard
	barrier *barrier

	breakTo, continueTo *jumpTarget
	inSwitch            *SwitchBody
	namedLabels         []*namedLabel
	gotos               []pendingGoto

	reachable bool // control may get to the statement that comes next
	// damaged says that a syntax error made the parser skip part of the body,
	// so that what seems unused or undefined may not be.
	damaged  bool
	hasError bool // of any kind, which makes a misspelt variable seem unused
}

// InFunction reports whether the body of a function is in progress.
func (c *Checker) InFunction() bool { return c.fn != nil && c.fn.body.Body != nil }

// BeginFunction starts a function definition (C17 6.9.1).
func (c *Checker) BeginFunction(s *Specifiers, d *Declarator) {
	params := d.Parameters()
	params.isDefinition = true
	if s.has(SpecTypedef) {
		c.report(s.Pos, diag.InvalidStorageClass, SpecTypedef, "a function definition")
		s.set &^= 1 << SpecTypedef
	}
	if s.infers {
		c.report(d.Pos, diag.CannotInferType)
		s.infers, s.typ = false, c.u.Invalid
	}
	prototyped := c.visiblePrototype(d.Name) != nil
	sym := c.declaration(s, d, true)
	c.warnOfDefinitionStyle(sym, d, prototyped)
	c.fn = &function{object: sym.object, symbol: sym, params: params, result: sym.typ.Elem, reachable: true}
	if result := c.fn.result; result.Kind != types.Void && !result.IsComplete() {
		c.report(d.Pos, diag.IncompleteResult, result)
		c.fn.result = c.u.Invalid
	}
	if params.star != diag.NoPos {
		c.report(params.star, diag.StarOutsidePrototype)
	}
	c.locals = params.hidden
	c.pushScope(false)
	for _, declared := range params.scope {
		c.bind(declared)
		c.warnIfShadows(declared)
	}
}

// DeclareOldStyleParameter gives a type to a name of the identifier list.
func (c *Checker) DeclareOldStyleParameter(s *Specifiers, d *Declarator) {
	params := c.fn.params
	if !slices.ContainsFunc(params.Names, func(t token.Token) bool { return t.Name == d.Name }) {
		c.report(d.Pos, diag.NoSuchParameter, d.Name)
	}
	c.parameter(params, s, d)
}

// BeginBody starts the body of the function, once its parameters are declared.
func (c *Checker) BeginBody() {
	f := c.fn
	f.body.Body = c.newStmt(tree.Block, f.object.Pos)
	if f.params.signature.Prototype {
		for _, sym := range f.params.list {
			f.body.Params = append(f.body.Params, c.defineParameter(sym))
		}
	} else {
		c.defineOldStyleParameters()
	}
	c.emitExpr(f.params.sizes)
	f.body.Setup = f.list.last
}

func (c *Checker) defineParameter(sym *symbol) *tree.Object {
	o := sym.object
	if !o.Type.IsComplete() {
		c.report(sym.pos, diag.IncompleteObject, sym.name, o.Type)
		sym.typ, o.Type = c.u.Invalid, c.u.Invalid
	}
	o.Flags |= tree.Defined
	c.locals = append(c.locals, o)
	return o
}

// defineOldStyleParameters implements C17 6.9.1p6 and p10. Arguments arrive
// promoted, or as an earlier prototype says.
func (c *Checker) defineOldStyleParameters() {
	f := c.fn
	names, prototype := f.params.Names, f.symbol.typ.Func
	hasPrototype := prototype.Prototype
	if hasPrototype && len(prototype.Params) != len(names) {
		c.report(f.object.Pos, diag.ParameterCountDiffers)
		hasPrototype = false
	}
	arriving := &types.Signature{Prototype: true, Call: prototype.Call}
	for i, name := range names {
		o := c.defineParameter(c.oldStyleParameter(name))
		t := c.u.ArgumentPromoted(o.Type.Unqualified())
		if hasPrototype {
			switch want := prototype.Params[i]; {
			case types.Compatible(want, t):
				t = want
			case types.CompatibleUnqualified(want, o.Type):
				c.Extension(o.Pos, "a prototype with the unpromoted type of an old-style parameter")
				t = want
			default:
				c.report(o.Pos, diag.ParameterDiffers, name.Name, want)
			}
		}
		if t.Kind != o.Type.Kind {
			incoming := c.temporary(o.Pos, t)
			incoming.Flags |= tree.Parameter
			o.Flags = o.Flags&^tree.Parameter | tree.Written | tree.Read
			c.emit(tree.DeclStmt, o.Pos).Aux = initialized(o, c.convert(c.load(c.variable(o.Pos, incoming)), o.Type.Unqualified()))
			o = incoming
		}
		f.body.Params = append(f.body.Params, o)
		arriving.Params = append(arriving.Params, t)
	}
	if !prototype.Prototype {
		c.meaning(f.symbol.name).entity.oldStyle = arriving
	}
}

func (c *Checker) oldStyleParameter(name token.Token) *symbol {
	sym := c.inThisScope(c.lookup(name.Name))
	switch {
	case sym == nil || sym.object == nil:
		if c.since(token.C99) {
			c.report(name.Pos, diag.ImplicitInt, name.Name)
		}
		return c.declareParameter(name.Name, name.Pos, c.u.Int)
	case sym.object.Has(tree.Defined):
		c.report(name.Pos, diag.Redeclaration, name.Name)
	}
	return sym
}

// EndFunction completes the function whose closing brace is at end.
func (c *Checker) EndFunction(end diag.Pos) {
	f := c.fn
	switch {
	case f.object.Name == "main" && f.result.Kind == types.Int:
		c.Return(end, c.intConst(end, c.u.Int, 0))
	case f.reachable && !f.damaged && f.result.Kind > types.Void && !f.object.Has(tree.Naked):
		c.report(end, diag.MissingReturn, f.result)
	}
	c.checkLabels()
	c.popScope()
	body := f.body
	body.Body.Body, body.Body.Guard, body.End, body.Locals = f.list.first, f.guard, end, c.locals
	for i, o := range body.Locals {
		o.Index = int32(i)
		c.settle(o)
	}
	f.object.Body = &body
	c.fn, c.locals = nil, nil
}

// FunctionName returns __func__ (C17 6.4.2.2).
func (c *Checker) FunctionName(pos diag.Pos) *tree.Expr {
	constChar := c.u.Char.Qualified(types.Const)
	if c.fn == nil {
		c.report(pos, diag.FunctionNameOutsideFunction)
		return c.variable(pos, c.stringObject(pos, constChar, nil))
	}
	if c.fn.name == nil {
		c.fn.name = c.stringObject(pos, constChar, []byte(c.fn.object.Name))
	}
	return c.variable(pos, c.fn.name)
}
