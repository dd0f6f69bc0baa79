package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// entity is an object or function with linkage, and what its declarations
// have said so far.
type entity struct {
	object   *tree.Object
	name     token.Name
	implicit bool // so far declared only by a call

	// What decides whether an inline function defines its symbol.
	declaredExternal bool // by a call, or at file scope without inline or with extern
	plainInline      bool // with inline and without extern
	externInlineBody bool // the definition has both extern and inline

	oldStyle *types.Signature // the promoted parameters of an old-style definition
	alias    *Attribute
}

func (c *Checker) declareFunction(s *Specifiers, d *Declarator, t *types.Type, defining bool) *symbol {
	allowed := specifierSet(1<<SpecExtern | 1<<SpecInline | 1<<SpecNoreturn)
	if c.atFileScope() {
		c.allowStorageClasses(s, allowed|1<<SpecStatic, "a function")
	} else {
		c.allowStorageClasses(s, allowed, "a function declared in a block")
	}
	linkage := c.inheritedLinkage(d.Name)
	if s.has(SpecStatic) && c.atFileScope() {
		linkage = tree.Internal
	}
	if params := d.Parameters(); defining && params != nil && len(params.Names) > 0 {
		t = c.withVisiblePrototype(d.Name, t)
	}
	sym, e := c.link(d.Name, d.Pos, t, linkage)
	o := e.object
	o.Flags |= c.pragmas.optimize
	if s.has(SpecInline) {
		o.Flags |= tree.Inline
		e.plainInline = e.plainInline || !s.has(SpecExtern)
	}
	if s.has(SpecNoreturn) || t.Func.NoReturn {
		o.Flags |= tree.NoReturn
	}
	if c.atFileScope() && (!s.has(SpecInline) || s.has(SpecExtern)) {
		e.declaredExternal = true
	}
	if defining {
		if c.isReplaceable(e) && (!s.has(SpecInline) || !s.has(SpecExtern)) {
			o.Flags &^= tree.Defined
		}
		c.define(e, d.Pos)
		e.externInlineBody = s.has(SpecInline) && s.has(SpecExtern)
	}
	return sym
}

// withVisiblePrototype gives the type of an old-style definition the parameters of an
// earlier prototype, which in GNU C need not be promoted. The two are compared once the
// definition has declared its own.
func (c *Checker) withVisiblePrototype(name token.Name, t *types.Type) *types.Type {
	previous := c.visiblePrototype(name)
	if previous == nil {
		return t
	}
	sig := *t.Func
	sig.Params, sig.Prototype, sig.Variadic = previous.Params, true, previous.Variadic
	return t.WithSignature(sig)
}

// visiblePrototype returns the prototype of the function that name denotes here, or nil.
func (c *Checker) visiblePrototype(name token.Name) *types.Signature {
	if s := c.lookup(name); s != nil && s.typ.Func != nil && s.typ.Func.Prototype {
		return s.typ.Func
	}
	return nil
}

// declareGlobal declares a variable at file scope or with extern (C17 6.9.2).
func (c *Checker) declareGlobal(s *Specifiers, d *Declarator, t *types.Type, defining bool) *symbol {
	allowed := storageClasses &^ (1<<SpecAuto | 1<<SpecRegister)
	if c.since(token.C23) && !s.HasType() {
		allowed |= 1 << SpecAuto
	}
	if d.AsmLabel != "" {
		allowed |= 1 << SpecRegister
	}
	c.allowStorageClasses(s, allowed, "a variable with static storage")
	linkage := tree.External
	if s.has(SpecStatic) || s.has(SpecConstexpr) {
		linkage = tree.Internal
	} else if s.has(SpecExtern) {
		linkage = c.inheritedLinkage(d.Name)
	}
	previous := c.meaning(d.Name).entity
	sym, e := c.link(d.Name, d.Pos, t, linkage)
	o := e.object
	if e == previous && s.has(SpecThread) != (o.Storage == tree.Thread) {
		c.redeclared(d.Pos, o.Pos, diag.ThreadLocalMismatch, d.Name)
	}
	if s.has(SpecThread) {
		o.Storage = tree.Thread
	}
	switch {
	case defining && !c.atFileScope():
		c.report(d.Pos, diag.ExternInitializedInBlock, d.Name)
	case defining:
		c.define(e, d.Pos)
	case !s.has(SpecExtern) && !o.Has(tree.Defined):
		o.Flags |= tree.Defined | tree.Tentative
		o.Pos = d.Pos
	}
	return sym
}

func (c *Checker) define(e *entity, pos diag.Pos) {
	o := e.object
	if o.Has(tree.Defined) && !o.Has(tree.Tentative) {
		c.redeclared(pos, o.Pos, diag.Redefinition, e.name)
	}
	o.Flags = o.Flags&^tree.Tentative | tree.Defined
	o.Pos = pos
}

// inheritedLinkage returns the linkage that extern gives (C17 6.2.2p4).
func (c *Checker) inheritedLinkage(name token.Name) tree.Linkage {
	if s := c.lookup(name); s != nil && s.object != nil && s.object.Linkage != tree.NoLinkage {
		return s.object.Linkage
	}
	return tree.External
}

// link declares a name with linkage, and joins it to the entity that other
// declarations of it denote, visible or not (C17 6.2.2, 6.2.7).
func (c *Checker) link(name token.Name, pos diag.Pos, t *types.Type, linkage tree.Linkage) (*symbol, *entity) {
	visible, e := c.lookup(name), c.meaning(name).entity
	if old := c.inThisScope(visible); old != nil && (e == nil || old.object != e.object) {
		c.checkFresh(objectSymbol, name, pos)
	}
	if e == nil || !c.merge(e, pos, t, linkage) {
		e = c.newEntity(name, pos, t, linkage)
	}
	if visible != nil && visible.object == e.object {
		if types.Compatible(t, visible.typ) {
			t = c.u.Composite(t, visible.typ)
		}
		if c.inThisScope(visible) != nil {
			visible.typ = t
			return visible, e
		}
	}
	sym := c.declare(objectSymbol, name, pos, t)
	sym.object = e.object
	return sym, e
}

func (c *Checker) newEntity(name token.Name, pos diag.Pos, t *types.Type, linkage tree.Linkage) *entity {
	o := c.makeStatic(c.newObject(c.names.Text(name), pos, t))
	o.Linkage = linkage
	if linkage == tree.External {
		if o.IsFunction() {
			o.Flags |= c.libraryFlags(o.Name, t)
		}
		if n := len(c.pragmas.visibility); n > 0 {
			attributesOf(o).Visibility = c.pragmas.visibility[n-1]
		}
	}
	e := &entity{object: o, name: name}
	c.meaning(name).entity = e
	c.entities = append(c.entities, e)
	return e
}

// merge adds a declaration to an entity, or reports why it cannot be one of it.
func (c *Checker) merge(e *entity, pos diag.Pos, t *types.Type, linkage tree.Linkage) bool {
	o := e.object
	switch {
	case isInvalid(t) || isInvalid(o.Type):
		return false
	case o.IsFunction() != (t.Kind == types.Function):
		c.redeclared(pos, o.Pos, diag.DifferentKindOfSymbol, e.name)
		return false
	case linkage == tree.Internal && o.Linkage == tree.External && c.isReplaceable(e):
		o.Linkage = linkage
	case linkage == tree.Internal && o.Linkage == tree.External:
		c.redeclared(pos, o.Pos, diag.StaticAfterExternal, e.name)
		return false
	case linkage != o.Linkage:
		c.redeclared(pos, o.Pos, diag.ExternalAfterStatic, e.name)
		return false
	}
	switch {
	case types.Compatible(o.Type, t) && (e.oldStyle == nil || !t.Func.Prototype || types.Compatible(t, t.WithSignature(*e.oldStyle))):
		if o.Type.HasUserAlign() && o.Type.Align() > t.Align() { // other units may see only that declaration
			o.Align = max(o.Align, int32(o.Type.Align()))
		}
		o.Type = c.u.Composite(t, o.Type)
	case e.implicit && (t.Elem.Kind == types.Void || o.Type.Func.Prototype):
		c.redeclared(pos, o.Pos, diag.ConflictsWithImplicit, e.name)
		o.Type = t
	default:
		c.redeclared(pos, o.Pos, diag.ConflictingTypes, e.name, t, o.Type)
		return false
	}
	e.implicit = false
	return true
}

func (c *Checker) usesGNUInline(o *tree.Object) bool {
	return o.Has(tree.GNUInline) || c.options.GNU89Inline || !c.since(token.C99)
}

// isReplaceable reports whether e has a gnu89 extern inline definition, which
// another may follow.
func (c *Checker) isReplaceable(e *entity) bool {
	return e.externInlineBody && c.usesGNUInline(e.object)
}

// isInlineOnly implements C17 6.7.4p7, and its gnu89 counterpart.
func (c *Checker) isInlineOnly(e *entity) bool {
	o := e.object
	if o.Body == nil || o.Linkage != tree.External || !o.Has(tree.Inline) || o.Name == "main" {
		return false
	}
	if c.usesGNUInline(o) {
		return e.externInlineBody && !e.plainInline
	}
	return !e.declaredExternal
}

// declareImplicitly declares a function that is called without a declaration.
// It returns int, unless it is known from the library or from another scope.
func (c *Checker) declareImplicitly(name token.Token) *symbol {
	e := c.meaning(name.Name).entity
	if c.since(token.C99) && (e == nil || !e.implicit) {
		c.suggest(c.report(name.Pos, diag.ImplicitFunction, name.Name), name, false)
	}
	if e == nil || !e.object.IsFunction() {
		t := c.implicitType(c.names.Text(name.Name))
		if e != nil {
			c.redeclared(name.Pos, e.object.Pos, diag.DifferentKindOfSymbol, name.Name)
		}
		e = c.newEntity(name.Name, name.Pos, t, tree.External)
		e.implicit, e.declaredExternal = true, true
	}
	sym := c.declare(objectSymbol, name.Name, name.Pos, e.object.Type)
	sym.object = e.object
	return sym
}
