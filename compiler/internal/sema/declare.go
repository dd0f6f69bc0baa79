package sema

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

func (c *Checker) newObject(name string, pos diag.Pos, t *types.Type) *tree.Object {
	o := c.objects.New()
	o.Name, o.Pos, o.Type = name, pos, t
	return o
}

// makeStatic gives o static storage and lists it in the unit.
func (c *Checker) makeStatic(o *tree.Object) *tree.Object {
	o.Storage, o.Index = tree.Static, int32(len(c.unit.Globals))
	c.unit.Globals = append(c.unit.Globals, o)
	return o
}

// temporary returns a new hidden automatic variable.
func (c *Checker) temporary(pos diag.Pos, t *types.Type) *tree.Object {
	o := c.newObject("", pos, t)
	o.Flags = tree.Defined | tree.Referenced
	c.locals = append(c.locals, o)
	return o
}

// Declare handles a declarator without an initializer.
func (c *Checker) Declare(s *Specifiers, d *Declarator) {
	sym := c.declaration(s, d, false)
	o := sym.object
	if s.has(SpecConstexpr) {
		c.report(d.Pos, diag.ConstexprWithoutValue, d.Name)
	}
	if o == nil || o.Linkage != tree.NoLinkage {
		return
	}
	if !o.Type.IsComplete() {
		c.report(d.Pos, diag.IncompleteObject, d.Name, o.Type)
		sym.typ, o.Type = c.u.Invalid, c.u.Invalid
	}
	if o.Storage == tree.Automatic {
		c.emitDeclaration(sym, c.cleanupAttribute(d.Attributes))
	}
}

// BeginDefinition declares a variable whose initializer follows.
func (c *Checker) BeginDefinition(s *Specifiers, d *Declarator) *Initializer {
	sym := c.declaration(s, d, true)
	o := sym.object
	if o == nil || o.IsFunction() {
		c.report(d.Pos, diag.InitializedNonVariable, d.Name)
		return c.beginInitializer(c.newObject("", d.Pos, c.u.Invalid))
	}
	in := c.beginInitializer(o)
	in.symbol, in.cleanup = sym, c.cleanupAttribute(d.Attributes)
	return in
}

// EndDefinition completes what BeginDefinition started.
func (c *Checker) EndDefinition(in *Initializer) {
	o, sym, cleanup := in.object, in.symbol, in.cleanup
	list := c.endInitializer(in)
	if sym == nil {
		return
	}
	sym.typ, sym.initialized = o.Type, true
	if o.Storage != tree.Automatic {
		o.Init = list
		return
	}
	decl := c.emitDeclaration(sym, cleanup)
	decl.Initialized, decl.Init = true, list
	if isReadOnly(o.Type) && o.Type.IsScalar() && len(list) == 1 && c.isStaticValue(list[0].Expr) {
		c.constants[o] = list[0].Expr
	}
}

// DeclareInferred defines a variable that has the type of its initializer
// (C23 6.7.10).
func (c *Checker) DeclareInferred(s *Specifiers, d *Declarator, value *tree.Expr) {
	value = c.value(value)
	typed := *s
	typed.infers, typed.typ = len(d.Derivations) > 0, c.qualify(s.Pos, value.Type, s.qual)
	if typed.typ.IsVariablyModified() && c.InFunction() {
		typed.sizes, value = c.share(value)
	}
	in := c.BeginDefinition(&typed, d)
	in.Value(value)
	c.EndDefinition(in)
}

// declaration enters the name of a declarator into the innermost scope. It is
// defining if an initializer or a body follows.
func (c *Checker) declaration(s *Specifiers, d *Declarator, defining bool) *symbol {
	t, sizes := c.declaredType(s, d, false)
	if t.IsVariablyModified() {
		t = c.declareVariablyModified(s, d, t, sizes)
	}
	var sym *symbol
	switch {
	case s.has(SpecTypedef):
		return c.declareTypedef(s, d, t)
	case t.Kind == types.Function:
		sym = c.declareFunction(s, d, t, defining)
	case c.atFileScope() || s.has(SpecExtern):
		sym = c.declareGlobal(s, d, t, defining)
	default:
		sym = c.declareLocal(s, d, t)
	}
	o := sym.object
	if s.align != 0 && (o.IsFunction() || s.has(SpecRegister)) {
		c.report(s.Pos, diag.InvalidStorageClass, "_Alignas", "a function or a register variable")
	}
	o.Align = max(o.Align, int32(c.alignas(s, t)))
	c.objectAttributes(sym, d.Attributes)
	if d.AsmLabel != "" {
		c.asmLabel(s, d, o)
	}
	if s.has(SpecConstexpr) {
		o.Flags |= tree.Constexpr
	}
	return sym
}

// declareVariablyModified implements C17 6.7.6.2p2.
func (c *Checker) declareVariablyModified(s *Specifiers, d *Declarator, t *types.Type, sizes *tree.Expr) *types.Type {
	switch {
	case c.atFileScope():
		c.report(d.Pos, diag.VariablyModifiedAtFileScope, d.Name)
	case s.has(SpecExtern) || t.Kind == types.Function && !s.has(SpecTypedef):
		c.report(d.Pos, diag.VariablyModifiedWithLinkage, d.Name)
	case t.HasVariableSize() && s.set&(1<<SpecStatic|1<<SpecConstexpr) != 0:
		c.report(d.Pos, diag.StaticVLA, d.Name)
	default:
		c.emitExpr(sizes)
		c.fn.barrier = &barrier{outer: c.fn.barrier, pos: d.Pos, what: "the scope of an identifier with a variably modified type"}
		return t
	}
	if t.Kind == types.Function {
		return types.FunctionOf(c.u.Invalid, t.Func)
	}
	return c.u.Invalid
}

// declareTypedef implements C17 6.7.8, and 6.7p3 on repeating one.
func (c *Checker) declareTypedef(s *Specifiers, d *Declarator, t *types.Type) *symbol {
	c.allowStorageClasses(s, 1<<SpecTypedef, "a typedef")
	if s.align != 0 {
		c.report(s.Pos, diag.InvalidStorageClass, "_Alignas", "a typedef")
	}
	t = c.typeAttributes(t, d.Attributes)
	c.transparentAttribute(t, d.Attributes)
	if old := c.inThisScope(c.lookup(d.Name)); old == nil || old.kind != typedefSymbol || t.IsVariablyModified() {
		c.checkFresh(typedefSymbol, d.Name, d.Pos)
	} else if old.pos != diag.NoPos && (!types.Compatible(old.typ, t) || old.typ.IsComplete() != t.IsComplete()) {
		c.redeclared(d.Pos, old.pos, diag.ConflictingTypes, d.Name, t, old.typ.Named(""))
	} else if old.typ.HasUserAlign() && old.typ.Align() > t.Align() {
		t = t.Aligned(old.typ.Align())
	}
	sym := c.declare(typedefSymbol, d.Name, d.Pos, t.Named(c.names.Text(d.Name)))
	c.warnIfShadows(sym)
	sym.deprecated = attributeFlags(d.Attributes)&tree.Deprecated != 0
	return sym
}

// declareLocal declares a block-scope variable without linkage.
func (c *Checker) declareLocal(s *Specifiers, d *Declarator, t *types.Type) *symbol {
	allowed := storageClasses
	if !s.has(SpecStatic) {
		allowed &^= 1 << SpecThread
	}
	c.allowStorageClasses(s, allowed, "a local variable")
	c.checkFresh(objectSymbol, d.Name, d.Pos)
	o := c.newObject(c.names.Text(d.Name), d.Pos, t)
	o.Flags = tree.Defined
	switch {
	case s.has(SpecStatic) || s.has(SpecConstexpr):
		c.makeStatic(o).Owner = c.fn.object
		c.emit(tree.DeclStmt, o.Pos).Aux = &tree.Decl{Object: o}
		if s.has(SpecThread) {
			o.Storage = tree.Thread
		}
	case s.has(SpecRegister):
		o.Flags |= tree.Register
		fallthrough
	default:
		c.locals = append(c.locals, o)
	}
	sym := c.declare(objectSymbol, d.Name, d.Pos, t)
	sym.object = o
	c.warnIfShadows(sym)
	return sym
}

// emitDeclaration emits the declaration of an automatic variable, and starts
// its guard if it needs one.
func (c *Checker) emitDeclaration(sym *symbol, cleanup *Attribute) *tree.Decl {
	o := sym.object
	decl := c.decls.New()
	decl.Object = o
	if o.Type.HasVariableSize() {
		decl.Size = c.sizeOf(o.Pos, o.Type)
	}
	if decl.Size != nil || cleanup != nil {
		guard := &tree.Guard{Outer: c.fn.guard, Depth: 1, Object: o, IsVLA: decl.Size != nil}
		if guard.Outer != nil {
			guard.Depth += guard.Outer.Depth
		}
		if cleanup != nil {
			sym.used = true
			guard.Cleanup = c.cleanupCall(cleanup.Word, o)
		}
		decl.Guard, c.fn.guard = guard, guard
	}
	c.emit(tree.DeclStmt, o.Pos).Aux = decl
	return decl
}

// cleanupAttribute returns the cleanup attribute of a list, or nil. Of several, gcc
// calls only one, and which depends on where they stand.
func (c *Checker) cleanupAttribute(list []Attribute) *Attribute {
	first := findAttribute(list, attrCleanup)
	for i := range list {
		if a := &list[i]; a.kind() == attrCleanup && a.Word.Name != first.Word.Name {
			c.report(a.Pos, diag.SeveralCleanups)
		}
	}
	return first
}

func (c *Checker) cleanupCall(function token.Token, o *tree.Object) *tree.Expr {
	callee := c.Identifier(function, false)
	if callee.Type.Kind != types.Function {
		return c.reject(function.Pos, diag.CleanupNotFunction, callee.Type)
	}
	return c.Call(callee, []*tree.Expr{c.addressOf(function.Pos, c.variable(function.Pos, o))})
}

func (c *Checker) asmLabel(s *Specifiers, d *Declarator, o *tree.Object) {
	switch {
	case o.Storage != tree.Automatic && s.has(SpecRegister):
		c.report(d.Pos, diag.GlobalRegister)
	case o.Storage != tree.Automatic:
		attributesOf(o).AsmLabel = strings.TrimPrefix(d.AsmLabel, "*")
	case s.has(SpecRegister):
		attributesOf(o).Register = strings.TrimPrefix(d.AsmLabel, "%")
	default:
		c.report(d.Pos, diag.AsmLabelIgnored, d.Name)
	}
}

// CheckForDeclaration checks what the first clause of a for statement has
// declared (C17 6.8.5p3).
func (c *Checker) CheckForDeclaration(pos diag.Pos) {
	if !c.since(token.C99) {
		c.report(pos, diag.ForDeclarationInC89)
	}
	for _, sym := range c.scopeSymbols() {
		if sym.pos != diag.NoPos && !sym.implicit() && !c.since(token.C23) &&
			(sym.object == nil || sym.object.Storage != tree.Automatic) {
			c.report(sym.pos, diag.ForDeclarationNotAutomatic, sym.name)
		}
	}
}

// implicit reports whether s is a function that was declared by calling it.
func (s *symbol) implicit() bool { return s.used && s.object != nil && s.object.IsFunction() }

// isReadOnly reports whether objects of type t keep their initial value.
func isReadOnly(t *types.Type) bool {
	return t.Qual&(types.Const|types.Volatile|types.Atomic) == types.Const
}
