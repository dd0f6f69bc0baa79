package driver

import (
	"path"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/lower"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/ir"
)

// stage is how far an input is taken. Of several that are asked for, the earliest wins.
type stage uint8

const (
	stageLink stage = iota
	stageObject
	stageAssembly
	stageIR
	stageCheck
	stagePreprocess
)

// language is what an input file holds.
type language uint8

const (
	languageByExtension language = iota
	languageC
	languageHeader
	languagePreprocessed
	languageAssembly
	languageAssemblyWithCpp
	languageCpp // recognized only to be refused by name
	languageLinkerInput
)

// input is a file named on the command line; "-" is the standard input.
type input struct {
	path     string
	language language
}

// choice is a switch whose default depends on other options.
type choice uint8

const (
	unset choice = iota
	on
	off
)

func (c choice) or(byDefault bool) bool { return c == on || c == unset && byDefault }

func choiceOf(b bool) choice {
	if b {
		return on
	}
	return off
}

// codeModel says where the code may be loaded.
type codeModel struct {
	level      int  // the value of __PIC__: 0 for fixed addresses
	executable bool // never part of a shared library
}

// options is the command line, parsed.
type options struct {
	inputs   []input
	language language // of the inputs that follow
	output   string
	stage    stage
	query    func(*job) string // prints something in the place of compiling
	verbose  bool
	dryRun   bool

	target  string
	width   int      // -m32 or -m64
	machine []string // the other -m options, without their -m
	sysroot string

	dialect       token.Dialect
	trigraphs     bool
	macros        []string // #define and #undef lines
	includes      []string
	quoteDirs     []string
	userDirs      []string
	systemDirs    []string
	afterDirs     []string
	assemblerDirs []string
	macroPaths    prefixMap
	debugPaths    prefixMap
	debug         bool
	noStdInc      bool
	onlyStandard  bool // -undef
	noMarkers     bool
	listMacros    bool
	keepComments  bool
	dependencies  dependencyOptions

	level            string // as written after -O, but "1" for nothing
	code             codeModel
	visibility       ir.Visibility
	signedChar       choice
	gnu89Inline      choice
	strictAliasing   choice
	wrapSigned       bool
	common           bool
	shortEnums       bool
	freestanding     bool
	noBuiltin        bool
	noInline         bool
	noMathErrno      bool
	pthread          bool
	framePointer     choice
	protection       lower.Protection
	functionSections bool
	dataSections     bool

	link linkOptions

	policy  diag.Policy
	color   choice
	noCaret bool
	json    bool

	dumpPasses     []string
	disabledPasses []string
	verifyIR       bool
	timeReport     bool
}

// defaultMaxErrors keeps a file that is not C from filling the screen.
const defaultMaxErrors = 100

// parseOptions reads the arguments, and reports those that it cannot use.
func parseOptions(args []string, r *diag.Reporter) *options {
	o := &options{
		dialect: token.Dialect{Standard: token.C17, GNU: true},
		level:   "0",
		code:    codeModel{level: 2, executable: true},
		policy:  diag.Policy{MaxErrors: defaultMaxErrors},
	}
	table := optionTable()
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if list, ok := strings.CutPrefix(arg, "-Wp,"); ok {
			args = append(preprocessorArgs(list), args...)
			continue
		}
		if list, ok := strings.CutPrefix(arg, "-Wa,"); ok && strings.Contains(list, ",") {
			args = append(assemblerArgs(list), args...)
			continue
		}
		if (arg == "-Xassembler" || arg == "-Xpreprocessor") && len(args) > 0 {
			args = append([]string{"-W" + arg[2:3] + "," + args[0]}, args[1:]...)
			continue
		}
		if arg == "-" || !strings.HasPrefix(arg, "-") {
			o.addInput(arg)
			continue
		}
		row, value := findOption(table, arg)
		if row == nil {
			suggest(r.Report(diag.NoPos, diag.UnknownOption, arg), arg, optionNames(table))
			continue
		}
		if row.form&separate != 0 && arg == row.name {
			if len(args) == 0 {
				r.Report(diag.NoPos, diag.OptionNeedsValue, arg)
				continue
			}
			value, args = args[0], args[1:]
		}
		row.apply(&setting{o, r, arg, value})
	}
	return o
}

// preprocessorArgs splits the list of -Wp, where -MD and -MMD take a file name.
func preprocessorArgs(list string) []string {
	var args []string
	for arg := range strings.SplitSeq(list, ",") {
		if args = append(args, arg); arg == "-MD" || arg == "-MMD" {
			args = append(args, "-MF")
		}
	}
	return args
}

// assemblerArgs splits the list of -Wa, into options that each have a row of the table.
func assemblerArgs(list string) []string {
	var args []string
	for arg := range strings.SplitSeq(strings.ReplaceAll(list, "-I,", "-I"), ",") {
		args = append(args, "-Wa,"+arg)
	}
	return args
}

func suggest(report diag.Reported, word string, candidates []string) {
	noteLookalike(report, word)
	if similar := diag.Closest(word, candidates); similar != "" {
		report.Note(diag.NoPos, diag.MeantInstead, similar)
	}
}

// noteLookalike points out a character that a web page or a word processor has put into an argument.
func noteLookalike(report diag.Reported, arg string) {
	for at := range arg {
		if args := diag.Lookalike(arg[at:]); args != nil {
			report.Note(diag.NoPos, diag.LookalikeCharacter, args...)
			return
		}
	}
}

func (o *options) addInput(name string) {
	in := input{name, o.languageOf(name)}
	if o.inputs = append(o.inputs, in); in.language != languageHeader {
		o.link.files++
	}
}

func (o *options) languageOf(name string) language {
	if o.language != languageByExtension {
		return o.language
	}
	switch path.Ext(name) {
	case ".c":
		return languageC
	case ".h":
		return languageHeader
	case ".i":
		return languagePreprocessed
	case ".s":
		return languageAssembly
	case ".S", ".sx":
		return languageAssemblyWithCpp
	case ".cc", ".cp", ".cpp", ".cxx", ".c++", ".C", ".CPP", ".hh", ".hpp", ".hxx", ".ii":
		return languageCpp
	}
	if name == "-" {
		return languageC
	}
	return languageLinkerInput
}

// stageFor returns how far in is taken. gcc precompiles a header, so makefiles may pass
// a.h beside a.c; it must neither be linked nor replace a.o. One that is alone and has
// an output named gets an object there, which stands in for the precompiled header.
func (o *options) stageFor(in input) stage {
	switch {
	case in.language != languageHeader || o.stage > stageAssembly:
		return o.stage
	case len(o.inputs) == 1 && o.output != "":
		return max(o.stage, stageObject)
	}
	return stageCheck
}

// outputFor returns where the output for in goes: "-" is the standard output.
func (o *options) outputFor(in input) string {
	switch {
	case o.output != "":
		return o.output
	case o.stage == stageLink:
		return "a.out"
	case o.stage == stageObject:
		return withExtension(path.Base(in.path), ".o")
	case o.stage == stageAssembly && in.path != "-":
		return withExtension(path.Base(in.path), ".s")
	}
	return "-"
}

func withExtension(name, extension string) string {
	return strings.TrimSuffix(name, path.Ext(name)) + extension
}
