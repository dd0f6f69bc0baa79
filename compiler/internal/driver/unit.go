package driver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/link"
	"github.com/ccc/ccc/compiler/internal/token"
)

// unit is one input on its way through the phases.
type unit struct {
	*job
	input    input
	stage    stage
	name     string
	content  string
	reporter *diag.Reporter
	names    *token.Names
	source   *cpp.Preprocessor
	notes    *dwarf.Notes // nil without debug information
}

// translate takes one input as far as the options ask. Its outputs join the
// result only if it has no errors.
func (j *job) translate(in input) error {
	if in.language == languageLinkerInput && j.options.stage == stageLink {
		j.objects = append(j.objects, link.Input{Name: in.path})
		return nil
	}
	u := &unit{job: j, input: in, stage: j.options.stageFor(in), reporter: diag.NewReporter(j.options.policy), names: token.NewNames()}
	defer j.collect(u.reporter)
	if !u.open() {
		return nil
	}
	var output []byte
	err := j.place.Guard(func() (err error) {
		output, err = u.runPhases()
		return err
	})
	if err != nil && (j.place.Pass == "preprocess" || j.place.Pass == "parse") {
		return fmt.Errorf("%w, near %s", err, u.reporter.Sources.Locate(u.source.Pos()))
	}
	if err != nil || u.failed() {
		return err
	}
	o := j.options
	if o.dependencies.wanted && (u.stage != stageCheck || o.stage == stageCheck) {
		read := u.source.Dependencies()
		if i := slices.IndexFunc(read, func(d cpp.Dependency) bool { return strings.Contains(d.Path, "\n") }); i >= 0 {
			u.reporter.Report(diag.NoPos, diag.NameUnfitForMake, read[i].Path)
			return nil
		}
		file := o.ruleFileFor(in) // several inputs may share it
		j.write(file, append(j.result.Files[file], o.makeRule(in, read)...))
	}
	if u.stage == stageLink {
		j.objects = append(j.objects, link.Input{Name: u.name, Data: output})
	} else if u.stage != stageCheck && !o.dependencies.only {
		j.write(o.outputFor(in), output)
	}
	return nil
}

func (u *unit) failed() bool { return u.reporter.ErrorCount() > 0 || u.ctx.Err() != nil }

// open reads the input, and reports whether it is one to work on.
func (u *unit) open() bool {
	in := u.input
	name, content, err := u.readInput(in)
	switch {
	case err != nil:
		u.reportUnreadable(u.reporter, name, err)
	case in.language == languageCpp:
		u.reporter.Report(diag.NoPos, diag.InputIsCpp, name)
	case in.language == languageLinkerInput:
		u.reporter.Report(diag.NoPos, diag.InputUnused, name)
	default:
		u.name, u.content = name, content
		if in.language == languagePreprocessed {
			u.name = cmp.Or(cpp.OriginalName(content), name)
		}
		u.source = cpp.New(name, content, configFor(u.cpp, in.language), u.names, u.reporter)
		return true
	}
	return false
}
