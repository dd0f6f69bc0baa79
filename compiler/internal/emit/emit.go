// Package emit writes an optimized module to an asm.Sink. It has the functions
// compiled on all cores, and puts code and data into their sections in an order
// that depends only on the module.
package emit

import (
	"context"
	"time"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/legalize"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Config says how a module is written.
type Config struct {
	Target  *mach.Target
	Options mach.Options
	File    string // the name of the source
	Threads int    // at least 1

	Debug *dwarf.Config // nil for no debug information

	FunctionSections bool // each function gets a section of its own
	DataSections     bool // and each variable

	// ReadFile finds the files that assembly text names.
	ReadFile func(name string) ([]byte, error)

	// Time, if set, is told how long each step took on each thread.
	Time func(step string, elapsed time.Duration)
}

// writer holds the state of writing one module. Only one goroutine uses it.
type writer struct {
	Config
	module   *ir.Module
	names    *asm.Names
	sink     asm.Sink
	reporter *diag.Reporter

	referenced []bool  // by symbol
	labelBases []int32 // by symbol: what was added to the numbers of a function's labels
	named      map[string]asm.SectionFlags
	literalPool
	assembler
	debug *dwarf.Writer
}

// Module writes module, which it uses up, to sink. names must be the sink's, and
// empty. Errors in the program go to reporter; the error that is returned is the
// context's, or a fault in ccc.
func Module(ctx context.Context, module *ir.Module, config Config, names *asm.Names, sink asm.Sink, reporter *diag.Reporter) error {
	legalize.DeclareHelpers(module, config.Target)
	w := &writer{
		Config: config, module: module, names: names, sink: sink, reporter: reporter,
		referenced: make([]bool, len(module.Symbols)),
		labelBases: make([]int32, len(module.Symbols)),
		named:      namedSections(module, config.Options.PIC),
	}
	var functions []*ir.Func
	for _, s := range module.Symbols[1:] {
		names.Intern(s.Name) // so that an ir.SymbolID is its own asm.Sym
		if s.Func != nil && s.Defined() {
			functions = append(functions, s.Func)
		}
	}
	sink.File(config.File)
	sink.Section(text)
	if config.Debug != nil {
		w.debug = dwarf.NewWriter(*config.Debug, module, names, sink)
	}
	for _, a := range module.Asms {
		w.assembly(a.Pos, a.Template)
	}
	if err := compileAll(ctx, &w.Config, functions, w.function); err != nil {
		return err
	}
	w.writeLiterals()
	w.variables()
	w.initializers()
	w.aliasesAndImports()
	if w.debug != nil {
		w.debug.Finish()
	}
	sink.Section(asm.SectionInfo{Name: ".note.GNU-stack", Kind: asm.ProgBits})
	return nil
}

// declare gives the sink what it needs to know of a symbol besides its place.
func (w *writer) declare(id ir.SymbolID) {
	s := w.module.Symbols[id]
	if s.Linkage == ir.Private {
		return
	}
	info := asm.SymbolInfo{Binding: asm.Global, Visibility: uint8(s.Visibility)}
	switch {
	case s.Linkage == ir.Weak:
		info.Binding = asm.Weak
	case !s.Defined() && s.Linkage != ir.Common:
		info.Binding = asm.Local // unless assembly text defines it, it becomes global
	case s.Linkage == ir.Internal:
		info = asm.SymbolInfo{Binding: asm.Local}
	}
	switch {
	case s.TLS != ir.NotTLS:
		info.Type = asm.TLSType
	case !s.Defined():
	case s.Attrs&ir.Function != 0:
		info.Type = asm.FuncType
	default:
		info.Type = asm.ObjectType
	}
	w.sink.Declare(asm.Sym(id), info)
}

// aliasesAndImports declares the aliases, and what is used but defined elsewhere.
func (w *writer) aliasesAndImports() {
	for i, s := range w.module.Symbols {
		switch id := ir.SymbolID(i); {
		case s.Alias != 0 && s.Defined():
			w.declare(id)
			w.sink.Alias(asm.Sym(id), asm.Sym(s.Alias))
		case id != 0 && w.referenced[id] && !s.Defined():
			w.declare(id)
		}
	}
}
