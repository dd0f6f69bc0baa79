// Package driver runs one command line: it parses the options, chooses the
// target, and takes each input through the phases of the compiler. It reads
// through a file system and returns its outputs as data, so it never touches
// the operating system.
package driver

import (
	"context"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/compiler/internal/fault"
	"github.com/ccc/ccc/compiler/internal/link"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/vfs"
)

// The exit codes.
const (
	ExitSuccess = 0
	ExitErrors  = 1
	ExitFault   = 4
)

// Job and Result mirror the types of package compiler, which documents them.
type (
	// Job is one command line and its surroundings.
	Job struct {
		Args     []string
		Files    fs.FS
		Stdin    io.Reader
		Env      []string
		Program  string
		Terminal bool
		Threads  int
		Reclaim  func()
	}

	// Result is what a Job came to.
	Result struct {
		ExitCode    int
		Files       map[string][]byte
		Programs    []string
		Stdout      []byte
		Stderr      []byte
		Diagnostics []diag.Diagnostic
	}
)

// job is a Job in progress.
type job struct {
	Job
	ctx      context.Context
	targets  []*mach.Target
	files    *vfs.FS
	reporter *diag.Reporter // for what concerns no single input
	options  *options
	target   *mach.Target
	model    *abi.Model // the target's, as the options change it
	cpp      cpp.Config
	musl     bool // the target was named with musl for its C library
	ownLibc  bool // the sysroot has the headers of a C library

	sources []string     // the files that have been read
	objects []link.Input // one for each input that is linked
	result  Result
	place   fault.Place // where a panic on the job's own goroutine would have come from
	times   timeReport
}

// Run carries out a job. The only error is that of the context.
func Run(ctx context.Context, targets []*mach.Target, spec Job) (Result, error) {
	j := &job{
		Job: spec, ctx: ctx, targets: targets, files: vfs.New(spec.Files),
		reporter: diag.NewReporter(diag.Policy{}), options: new(options),
		result: Result{Files: map[string][]byte{}},
	}
	j.place.Pass = "driver"
	err := j.place.Guard(j.run)
	if ctx.Err() != nil {
		return Result{}, ctx.Err()
	}
	if err != nil {
		j.reporter.Report(diag.NoPos, diag.InternalFault, fault.FirstLine(err))
	}
	j.collect(j.reporter)
	if err != nil {
		j.result.ExitCode = ExitFault
	}
	j.render()
	return j.result, nil
}

// run returns an error only for a fault in ccc, or when it is cancelled.
func (j *job) run() error {
	defer j.protectSources()
	switch tool, own, args := j.chooseTool(); tool {
	case "ar", "ranlib":
		j.options = parseOptions(own, j.reporter)
		j.runArchiver(tool, args)
		return nil
	case "ld":
		j.Args = slices.Concat(own, linkerArgs(j.expandResponseFiles(args)))
	}
	if !j.prepare() {
		return nil
	}
	for _, in := range j.options.inputs {
		if err := j.translate(in); err != nil {
			return err
		}
	}
	if j.options.links() && j.result.ExitCode == ExitSuccess {
		if err := j.linkAll(j.objects); err != nil {
			return err
		}
	}
	if j.options.timeReport {
		j.result.Stderr = j.times.append(j.result.Stderr)
	}
	return nil
}

// chooseTool looks for another tool than the compiler, as in "ccc ar" or in a
// program's name such as ccc-ar, and returns it with its arguments. Before its
// name may come one option of ccc's own, the format of diagnostics.
func (j *job) chooseTool() (tool string, own, args []string) {
	tools, name := []string{"ar", "ranlib", "ld"}, path.Base(j.Program)
	if tool = name[strings.LastIndexByte(name, '-')+1:]; slices.Contains(tools, tool) {
		return tool, nil, j.Args
	}
	if args = j.Args; len(args) > 0 && strings.HasPrefix(args[0], "-fdiagnostics-format=") {
		own, args = args[:1], args[1:]
	}
	if len(args) > 0 && slices.Contains(tools, args[0]) {
		return args[0], own, args[1:]
	}
	return "", nil, nil
}

// prepare digests the command line, and reports whether to go on to the inputs.
func (j *job) prepare() bool {
	o := parseOptions(j.expandResponseFiles(j.Args), j.reporter)
	j.options = o
	if passes := j.getenv("CCC_DISABLE_PASSES"); passes != "" {
		o.disabledPasses = append(o.disabledPasses, strings.Split(passes, ",")...)
	}
	o.timeReport = o.timeReport || j.getenv("CCC_TIME_PASSES") == "1"
	j.checkPassNames()
	if j.target = j.withFeatures(j.chooseTarget()); j.reporter.ErrorCount() > 0 {
		return false
	}
	if j.openSysroot(); j.reporter.ErrorCount() > 0 {
		return false
	}
	if o.query != nil {
		j.result.Stdout = []byte(o.query(j))
		return false
	}
	model := j.target.Model
	model.CharSigned = o.signedChar.or(model.CharSigned)
	j.model = &model
	j.cpp = j.preprocessorConfig()
	if o.verbose {
		j.result.Stderr = []byte(j.version() + describeSearch(j.cpp.Dirs, j.cpp.QuoteDirs))
	}
	j.checkInputs()
	if o.dryRun {
		j.result.Stderr = []byte(j.describeSteps())
	}
	return j.reporter.ErrorCount() == 0 && !o.dryRun
}

// checkInputs refuses what cannot be done with the inputs as a whole.
func (j *job) checkInputs() {
	o, r := j.options, j.reporter
	switch {
	case len(o.inputs) == 0 && !o.links() && !o.verbose && !o.dryRun:
		r.Report(diag.NoPos, diag.NoInput)
	case o.dependencies.generated && !o.dependencies.only:
		r.Report(diag.NoPos, diag.GeneratedNeedsRuleOnly)
	case o.output != "" && o.stage != stageLink && o.outputCount() > 1:
		r.Report(diag.NoPos, diag.OneOutputForManyInputs)
	}
}

// links reports whether there is a link step, and anything for it: files, or else only options such as -lNAME.
func (o *options) links() bool {
	return o.stage == stageLink && (o.link.files > 0 || len(o.inputs) == 0 && len(o.link.words) > 0)
}

// outputCount returns how many inputs give an output, when nothing is linked.
func (o *options) outputCount() (n int) {
	for _, in := range o.inputs {
		if in.language != languageLinkerInput && o.stageFor(in) != stageCheck {
			n++
		}
	}
	return n
}

func (j *job) getenv(name string) string {
	for _, entry := range slices.Backward(j.Env) {
		if value, ok := strings.CutPrefix(entry, name+"="); ok {
			return value
		}
	}
	return ""
}

// collect adds what a reporter has gathered to the result.
func (j *job) collect(r *diag.Reporter) {
	j.result.Diagnostics = append(j.result.Diagnostics, r.Diagnostics()...)
	if r.ErrorCount() > 0 {
		j.result.ExitCode = ExitErrors
	}
}

func (j *job) render() {
	o, result := j.options, &j.result
	if o.json {
		result.Stderr = append(result.Stderr, diag.JSON(result.Diagnostics)...)
		return
	}
	likesColor := j.Terminal && j.getenv("NO_COLOR") == "" && j.getenv("TERM") != "dumb"
	style := diag.Style{Program: "ccc", Color: o.color.or(likesColor), NoCaret: o.noCaret}
	result.Stderr = append(result.Stderr, style.Render(result.Diagnostics)...)
}
