// Package lower translates the typed tree of a translation unit into IR.
//
// It is one walk over each function. Every variable gets a stack slot, which the
// optimizer promotes later; only the values inside one expression are born in SSA
// form. Conditions become branches, never truth values that are tested again. Calls
// follow the target's [abi.Plan], so the IR holds no C types and no aggregates.
//
// Lowering starts from the symbols that must be emitted and follows their
// references, so the unused inline functions of headers cost nothing.
package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// Config holds the target's calling convention and the options that change what C means.
type Config struct {
	Convention abi.Convention

	WrapSigned     bool          // -fwrapv: signed overflow is defined
	StrictAliasing bool          // accesses of different types do not overlap
	NoBuiltin      bool          // -fno-builtin: no function is known by its name
	Protection     Protection    // -fstack-protector and its kin
	Visibility     ir.Visibility // -fvisibility: that of definitions which name none

	// Unoptimized keeps what a debugger needs of the source, as -O0 promises.
	Unoptimized bool
	// Notes, if set, is filled in for debug information.
	Notes *dwarf.Notes
}

// unit is the state that the functions of a translation unit share.
type unit struct {
	Config
	universe *types.Universe
	model    *abi.Model
	reporter *diag.Reporter
	module   *ir.Module

	symbols     []ir.SymbolID           // by the Index of a global; none until it is needed
	needed      []*tree.Object          // the definitions to emit, in the order of their symbols
	definitions map[string]*tree.Object // those with linkage, by symbol name
	literals    map[string]ir.SymbolID  // C strings, by content
	landings    map[*tree.Label]ir.BlockID
	plans       map[*types.Type]*abi.Plan // by function type, where that alone decides
	described   map[*types.Type]*abi.Type
	packs       map[*tree.Object]argumentPack
}

// Unit lowers a translation unit that has no errors. It reports what it cannot
// translate, and the module must then not be used.
func Unit(source *tree.Unit, config Config, reporter *diag.Reporter) *ir.Module {
	model := source.Types.Model
	u := &unit{
		Config: config, universe: source.Types, model: model, reporter: reporter,
		module:      ir.NewModule(model.Ptr()),
		symbols:     make([]ir.SymbolID, len(source.Globals)),
		definitions: map[string]*tree.Object{},
		literals:    map[string]ir.SymbolID{},
		landings:    map[*tree.Label]ir.BlockID{},
		plans:       map[*types.Type]*abi.Plan{},
		described:   map[*types.Type]*abi.Type{},
		packs:       map[*tree.Object]argumentPack{},
	}
	if config.Notes != nil {
		*config.Notes = dwarf.Notes{Source: source, Symbols: u.symbols, Functions: map[ir.SymbolID]*dwarf.Function{}}
		u.module.Nests = &reporter.Sources.Nests
	}
	u.indexDefinitions(source.Globals)
	for _, object := range source.Globals {
		if object.IsRoot() {
			u.symbol(object)
		}
	}
	f := &function{unit: u, b: ir.Builder{Func: new(ir.Func)}}
	for i := 0; i < len(u.needed); i++ {
		f.define(u.needed[i])
	}
	for _, a := range source.Asms {
		u.module.Asms = append(u.module.Asms, &ir.Asm{Template: a.Text, Basic: true, Volatile: true, Pos: a.Pos})
	}
	return u.module
}

// define gives a needed symbol its body, its data or the symbol that it stands for.
func (f *function) define(object *tree.Object) {
	id := f.symbol(object)
	switch symbol := f.module.Symbols[id]; {
	case isAlias(object):
		symbol.Alias = f.symbol(object.Attrs.Alias)
	case !object.IsFunction():
		// The addresses of labels are known once their function is lowered.
		if owner := labelOwner(object.Init); owner != nil {
			f.define(owner)
		}
		symbol.Data = f.staticData(object.Init)
	case usesArgumentPack(object):
		f.reporter.Report(object.Pos, diag.ArgumentPackNotInlined, object.Name)
	case symbol.Func == nil:
		symbol.Func = f.lower(object, id)
	}
}

func (u *unit) unsupported(pos diag.Pos, what string) {
	u.reporter.Report(pos, diag.CannotLower, what)
}
