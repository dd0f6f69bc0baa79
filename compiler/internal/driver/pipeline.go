package driver

import (
	"bytes"
	"errors"
	"path"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/elf"
	"github.com/ccc/ccc/compiler/internal/emit"
	"github.com/ccc/ccc/compiler/internal/legalize"
	"github.com/ccc/ccc/compiler/internal/lower"
	"github.com/ccc/ccc/compiler/internal/opt"
	"github.com/ccc/ccc/compiler/internal/parse"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// runPhases takes the unit as far as the options ask. The output is valid only
// if the unit has not failed; the error is a fault in ccc or the context's.
func (u *unit) runPhases() (output []byte, err error) {
	stage := u.stage
	if stage == stagePreprocess {
		return u.preprocess(), nil
	}
	if u.input.language.isAssembly() {
		return u.runAssembly(), nil
	}
	u.reclaim() // the bytes that the text was copied from
	source := u.parse()
	if u.failed() || stage == stageCheck {
		return nil, nil
	}
	module, forbidden := u.lower(source), lower.ForbiddenCalls(source)
	if u.failed() {
		return nil, nil
	}
	u.reclaim() // the tree
	if err := u.optimize(module); err != nil {
		return nil, err
	}
	if forbidden.Report(module, u.reporter); u.failed() {
		return nil, nil
	}
	if stage == stageIR {
		return []byte(module.String()), nil
	}
	u.reclaim() // what the passes replaced
	names := asm.NewNames()
	if stage == stageAssembly {
		printer := asm.NewPrinter(u.target.ISA, names)
		err := u.generate(module, names, printer)
		return printer.Text(), err
	}
	assembler := asm.NewUnit(u.target.ISA, names)
	if err := u.generate(module, names, assembler); err != nil || u.failed() {
		return nil, err
	}
	return u.assemble(assembler), nil
}

func (u *unit) preprocess() []byte {
	defer u.phase("preprocess")()
	if u.options.listMacros || u.options.dependencies.only {
		return u.source.Macros()
	}
	return u.source.Text(!u.options.noMarkers)
}

func (u *unit) parse() *tree.Unit {
	defer u.phase("parse")()
	o := u.options
	return parse.Unit(u.source, u.names, u.reporter, sema.Options{
		Model:       u.model,
		Intrinsics:  u.target.Intrinsics,
		Dialect:     o.dialect,
		Common:      o.common,
		GNU89Inline: o.usesGNU89Inline(),
		ShortEnums:  o.shortEnums,
		NoBuiltin:   o.noBuiltin || o.freestanding,
		Optimize:    o.optimizes(),
	})
}

func (u *unit) lower(source *tree.Unit) *ir.Module {
	defer u.phase("lower")()
	o := u.options
	if o.debug {
		u.notes = new(dwarf.Notes)
	}
	module := lower.Unit(source, lower.Config{
		Convention:     u.target.Convention,
		WrapSigned:     o.wrapSigned,
		StrictAliasing: o.strictAliasing.or(o.optLevel() >= opt.O2),
		NoBuiltin:      o.noBuiltin || o.freestanding,
		Visibility:     o.visibility,
		Protection:     o.protection,
		Unoptimized:    !o.optimizes(),
		Notes:          u.notes,
	}, u.reporter)
	module.Interposable = o.pic() == mach.SharedLibrary
	return module
}

func (u *unit) optimize(module *ir.Module) error {
	defer u.phase("optimize")()
	o := u.options
	var dump bytes.Buffer
	defer func() { u.result.Stderr = append(u.result.Stderr, dump.Bytes()...) }()
	return opt.Run(u.ctx, module, opt.Config{
		Level:       o.optLevel(),
		NoInline:    o.noInline,
		NoMathErrno: o.noMathErrno,
		Target:      u.optimizerTarget(),
		Threads:     u.threads(),
		Verify:      o.verifyIR,
		Disabled:    o.disabledPasses,
		Dump:        o.dumpPasses,
		DumpTo:      &dump,
		Time:        u.passTimer(),
	})
}

func (u *unit) optimizerTarget() opt.Target {
	t := u.target
	facts := opt.Target{Supports: t.Backend.Supports, Indexing: t.Indexing, SlowUnaligned: t.SlowUnaligned}
	if !u.options.noBuiltin && !u.options.freestanding {
		facts.Signature = func(result ir.Type, params ...ir.Type) *ir.Signature {
			return legalize.ScalarSignature(t, result, params...)
		}
	}
	return facts
}

func (u *unit) generate(module *ir.Module, names *asm.Names, sink asm.Sink) error {
	defer u.phase("generate")()
	o := u.options
	return emit.Module(u.ctx, module, emit.Config{
		Target: u.target, Debug: u.debugConfig(),
		Options: mach.Options{
			PIC:          o.pic(),
			Optimize:     o.optimizes(),
			ForSize:      o.optLevel() == opt.Os,
			FramePointer: o.framePointer.or(!o.optimizes()),
			Verify:       o.verifyIR,
		},
		File:             path.Base(u.name),
		Threads:          u.threads(),
		ReadFile:         u.readIncluded,
		FunctionSections: o.functionSections,
		DataSections:     o.dataSections,
		Time:             u.passTimer(),
	}, names, sink, u.reporter)
}

func (u *unit) debugConfig() *dwarf.Config {
	if u.notes == nil {
		return nil
	}
	return &dwarf.Config{Notes: u.notes, Sources: u.reporter.Sources, ISA: u.target.ISA, File: u.name, MapPath: u.options.debugPaths.apply}
}

func (u *unit) assemble(assembler *asm.Unit) (output []byte) {
	defer u.phase("assemble")()
	object, err := assembler.Finish()
	if err == nil {
		output, err = elf.WriteObject(object)
	}
	if located, ok := errors.AsType[*asm.Error](err); ok {
		u.reporter.Report(located.Pos, diag.AssemblyFailed, err)
	} else if err != nil {
		u.reporter.Report(diag.NoPos, diag.AssemblyFailed, err)
	}
	return output
}

func (j *job) reclaim() {
	if j.Reclaim != nil {
		j.Reclaim()
	}
}

func (j *job) threads() int {
	if j.Threads > 0 {
		return j.Threads
	}
	return runtime.GOMAXPROCS(0)
}

// passTimer returns nil unless times are asked for, since taking them costs time.
func (j *job) passTimer() func(string, time.Duration) {
	if !j.options.timeReport {
		return nil
	}
	return j.times.addPass
}

func (j *job) checkPassNames() {
	known := opt.PassNames()
	dumped := slices.DeleteFunc(slices.Clone(j.options.dumpPasses), func(name string) bool { return name == "all" })
	for _, name := range slices.Concat(dumped, j.options.disabledPasses) {
		if !slices.Contains(known, name) {
			j.reporter.Report(diag.NoPos, diag.UnknownPass, name, strings.Join(known, ", "))
		}
	}
}

func (o *options) optLevel() opt.Level {
	switch o.level {
	case "0":
		return opt.O0
	case "1", "g":
		return opt.O1
	case "2":
		return opt.O2
	case "s", "z":
		return opt.Os
	}
	return opt.O3
}

func (o *options) pic() mach.PIC {
	switch {
	case o.code.level == 0:
		return mach.FixedAddress
	case o.code.executable:
		return mach.Executable
	}
	return mach.SharedLibrary
}
