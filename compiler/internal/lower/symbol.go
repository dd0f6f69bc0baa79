package lower

import (
	"slices"
	"strconv"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// indexDefinitions finds the object that defines each symbol name. Through asm
// labels and weak references, several objects may share one name.
func (u *unit) indexDefinitions(globals []*tree.Object) {
	for _, object := range globals {
		if !hasFixedName(object) || !hasDefinition(object) {
			continue
		}
		name := object.Symbol()
		switch earlier := u.definitions[name]; {
		case earlier == nil || earlier.Has(tree.InlineOnly):
			u.definitions[name] = object
		case !object.Has(tree.InlineOnly):
			u.reporter.Report(object.Pos, diag.SymbolDefinedTwice, name).Note(earlier.Pos, diag.SymbolDefinedHere)
		}
	}
}

func isAlias(o *tree.Object) bool { return o.Attrs != nil && o.Attrs.Alias != nil }

func hasDefinition(o *tree.Object) bool {
	return o.Has(tree.Defined) && (!o.Has(tree.InlineOnly) || !usesArgumentPack(o)) || isAlias(o)
}

func hasFixedName(o *tree.Object) bool {
	return o.Linkage != tree.NoLinkage || o.Attrs != nil && o.Attrs.AsmLabel != ""
}

// symbol returns the symbol of a global, and sees to it that its definition is emitted.
func (u *unit) symbol(object *tree.Object) ir.SymbolID {
	if u.symbols[object.Index] == 0 {
		u.symbols[object.Index] = u.newSymbol(object)
	}
	return u.symbols[object.Index]
}

func (u *unit) newSymbol(object *tree.Object) ir.SymbolID {
	if text, ok := cString(object); ok {
		return u.stringSymbol(text)
	}
	name := object.Symbol()
	switch {
	case hasFixedName(object):
		if definition := u.definitions[name]; definition != nil && definition != object {
			return u.symbol(definition)
		}
	case name == "":
		name = u.privateName()
	default:
		name += "." + strconv.Itoa(int(object.Index))
	}

	shared := u.module.Lookup(name) != 0
	id := u.module.Declare(name)
	if shared && object.Has(tree.WeakRef) {
		return id // any other reference decides whether the symbol is weak
	}
	u.describe(u.module.Symbols[id], object)
	if hasDefinition(object) {
		u.needed = append(u.needed, object)
		u.addInitializers(id, object)
	}
	return id
}

// librarySymbol returns the symbol of a run-time function that lowering itself calls.
func (u *unit) librarySymbol(name string) ir.SymbolID {
	if definition := u.definitions[name]; definition != nil {
		return u.symbol(definition)
	}
	id := u.module.Declare(name)
	u.module.Symbols[id].Attrs |= ir.Function
	return id
}

// privateName returns an unused name for the next symbol.
func (u *unit) privateName() string { return ".LC" + strconv.Itoa(len(u.module.Symbols)) }

var attributeOfFlag = [...]struct {
	flag tree.Flags
	attr ir.Attrs
}{
	{tree.Used, ir.Used},
	{tree.ReadOnly, ir.ReadOnly},
	{tree.Inline, ir.InlineHint},
	{tree.AlwaysInline, ir.AlwaysInline},
	{tree.NoInline, ir.NoInline},
	{tree.NoReturn, ir.NoReturn},
	{tree.ReturnsTwice, ir.ReturnsTwice},
	{tree.Cold, ir.ColdFunction},
	{tree.Naked, ir.Naked | ir.NoInline},
}

var visibilities = [...]ir.Visibility{
	tree.VisibilityDefault:   ir.DefaultVisibility,
	tree.VisibilityHidden:    ir.Hidden,
	tree.VisibilityProtected: ir.Protected,
	tree.VisibilityInternal:  ir.InternalVisibility,
}

// describe fills in all of a symbol but its definition.
func (u *unit) describe(s *ir.Symbol, object *tree.Object) {
	var attrs tree.Attributes
	if object.Attrs != nil {
		attrs = *object.Attrs
	}
	s.Pos, s.Linkage, s.Section = object.Pos, linkage(object), attrs.Section
	for _, a := range attributeOfFlag {
		if object.Has(a.flag) {
			s.Attrs |= a.attr
		}
	}
	switch {
	case s.Linkage == ir.Internal || s.Linkage == ir.Private:
	case attrs.Visibility != tree.VisibilityUnset:
		s.Visibility = visibilities[attrs.Visibility]
	case hasDefinition(object) && s.Linkage != ir.InlineOnly:
		s.Visibility = u.Visibility
	}

	if object.IsFunction() {
		s.Attrs |= ir.Function | u.purity(object)
		if object.Has(tree.Unoptimized) && !object.Has(tree.AlwaysInline) {
			s.Attrs |= ir.Unoptimized | ir.NoInline
		}
		if u.NoBuiltin {
			s.Attrs |= ir.NoBuiltin
		}
		if object.Align > 1 {
			s.Align = object.Align
		}
		return
	}
	s.Align = max(object.Align, 1)
	if object.Type.IsComplete() {
		s.Size = object.Type.Size() + object.FlexibleSize
	}
	if object.Storage == tree.Thread {
		s.TLS = tlsModel(attrs.TLSModel)
	}
}

// purity returns what the pure and const attributes promise of a call in the IR, where
// a result or an argument that travels in memory is an access like any other.
func (u *unit) purity(function *tree.Object) ir.Attrs {
	sig := function.Type.Func
	if !function.Has(tree.PureFunction|tree.ConstFunction) || !function.Type.Elem.IsComplete() ||
		slices.ContainsFunc(sig.Params, func(t *types.Type) bool { return !t.IsComplete() }) {
		return 0
	}
	plan := u.Convention.Plan(u.describeCall(function.Type, sig.Params))
	switch {
	case plan.Result.Mode == abi.Indirect:
		return 0
	case !function.Has(tree.ConstFunction) || sig.Variadic || !sig.Prototype,
		slices.ContainsFunc(plan.Params, func(p abi.Passing) bool { return p.Mode == abi.Copied || p.Mode == abi.Indirect }):
		return ir.PureFunction
	}
	return ir.ConstFunction
}

func linkage(object *tree.Object) ir.Linkage {
	switch {
	case object.Has(tree.InlineOnly) && hasDefinition(object):
		return ir.InlineOnly
	case hasDefinition(object) && object.Symbol() == "":
		return ir.Private
	case hasDefinition(object) && object.Linkage != tree.External:
		return ir.Internal
	case object.Has(tree.Weak | tree.WeakRef):
		return ir.Weak
	case object.Has(tree.Common):
		return ir.Common
	}
	return ir.External
}

func tlsModel(name string) ir.TLSModel {
	switch name {
	case "local-dynamic":
		return ir.LocalDynamic
	case "initial-exec":
		return ir.InitialExec
	case "local-exec":
		return ir.LocalExec
	}
	return ir.GlobalDynamic
}

// addInitializers registers a constructor or destructor.
func (u *unit) addInitializers(id ir.SymbolID, object *tree.Object) {
	var before, after int
	if a := object.Attrs; a != nil {
		before, after = a.ConstructorPriority, a.DestructorPriority
	}
	add := func(flag tree.Flags, priority int) {
		if priority == tree.DefaultPriority {
			priority = 0
		}
		if object.Has(flag) {
			u.module.Initializers = append(u.module.Initializers,
				ir.Initializer{Symbol: id, Priority: priority, AtExit: flag == tree.Destructor})
		}
	}
	add(tree.Constructor, before)
	add(tree.Destructor, after)
}
