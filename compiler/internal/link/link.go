// Package link makes executables and shared libraries out of objects, archives
// and shared libraries, for any target that has an asm.Linking.
//
// The steps: resolve symbols while loading the inputs; drop unused
// sections and their unwind records; scan the relocations for the GOT entries,
// stubs and copies that they need; lay out; relocate.
//
// Two choices keep it small. Functions are bound when the program is loaded, so a
// stub is one indirect jump, and the whole GOT can be made read-only. And no
// instruction is ever rewritten into a cheaper one.
package link

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/elf"
	"github.com/ccc/ccc/compiler/mach"
)

// Kind is the kind of an output.
type Kind uint8

// The kinds.
const (
	PIE Kind = iota
	FixedAddress
	Static // at a fixed address, with no dynamic loader
	Shared
	Relocatable
)

// Input is a file to link.
type Input struct {
	Name string
	Data []byte
	File *elf.File // in place of Data, for a shared library that has no file

	AsNeeded bool // a shared library counts only if it supplies something
	Whole    bool // every member of an archive is linked
	Searched bool // -l found it, so a library with no name of its own goes by that of its file
}

// Config says what to make.
type Config struct {
	Target      *mach.Target
	Kind        Kind
	Entry       string
	Interpreter string
	SOName      string // or else, for the versions that it defines, the output's name
	OutputName  string
	RunPath     []string
	OldRunPath  bool     // DT_RPATH, not DT_RUNPATH
	Required    []string // symbols to link although nothing refers to them
	Versions    []Input  // version scripts

	ExportAll, Symbolic, SymbolicFunctions, NoUndefined, AllowDuplicates bool
	DropUnused, StripDebug, StripSymbols                                 bool
	ExecutableStack, NoRelRO, NoBuildID, NoDelete                        bool
	StackSize                                                            int64

	// Find returns the inputs for a file name, or a -l option, in a linker script.
	Find func(name string, script Input) []Input

	// Support returns the object of the run-time support that defines a symbol, if
	// there is one. Hint returns the name of a library that would supply it, or "".
	Support func(symbol string) (Input, bool)
	Hint    func(symbol string) string
}

// linker is one link in progress.
type linker struct {
	Config
	*asm.Linking
	isa      *asm.ISA
	word     int64
	reporter *diag.Reporter

	objects   []*object
	libraries []*library
	symbols   []*symbol // the global ones, in the order of their first mention
	byName    map[string]*symbol
	groups    map[string]bool // the signatures of the COMDAT groups that are kept
	pending   []*member       // to be loaded from their archives
	versions  []versionNode
	elfFlags  uint32

	namesVersions bool // some object has a symbol such as "f@V1"

	tables
	dynamic
	unwinding
	layout
}

// Link returns the output, or nil if it reported errors.
func Link(config Config, inputs []Input, reporter *diag.Reporter) []byte {
	l := &linker{
		Config: config, Linking: config.Target.Linking, isa: config.Target.ISA, reporter: reporter,
		word: int64(config.Target.ISA.PointerSize), elfFlags: config.Target.ISA.ELFFlags,
		byName: map[string]*symbol{}, groups: map[string]bool{}, layout: layout{byOutput: map[string]*output{}},
	}
	var output []byte
	steps := []func(){
		func() { l.loadAll(inputs) }, l.settleSymbols, l.dropUnused, l.trimUnwindRecords, l.scan, l.addDynamicTables, l.layOut,
		func() { output = l.write() },
	}
	if l.Kind == Relocatable {
		steps = []func(){steps[0], l.trimUnwindRecords, func() { output = l.writeRelocatable() }}
	}
	for _, step := range steps {
		if step(); reporter.ErrorCount() > 0 {
			return nil
		}
	}
	return output
}

func (l *linker) fail(m *diag.Message, args ...any) diag.Reported {
	return l.reporter.Report(diag.NoPos, m, args...)
}

// isMovable reports whether the output may be loaded at any address.
func (l *linker) isMovable() bool { return l.Kind == PIE || l.Kind == Shared }
