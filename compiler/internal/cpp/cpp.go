// Package cpp is the C preprocessor. It hands tokens to the parser one at a
// time, and makes text only for -E.
//
// Three layers read tokens, each from the one before:
//
//	lexer.next   cuts one file's text into tokens
//	read         obeys directives, moves between files, replays expansions
//	expand       replaces macros
package cpp

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// The limits that keep absurd input from exhausting the stack or memory.
const (
	maxIncludeDepth = 200
	maxInclusions   = 1 << 19
	maxNesting      = 512        // of macro calls in arguments, and of operators in #if
	maxReplacement  = 12_000_000 // tokens of one step, which are all held at once
	maxProduced     = 1 << 25    // tokens of one expansion, those of the steps between included
	maxEmbedded     = 24 << 20   // bytes of all #embed directives, each of which becomes two tokens
)

// Config describes the surroundings of one translation unit.
type Config struct {
	Dialect   token.Dialect
	Model     *abi.Model
	Trigraphs bool
	Assembly  bool // the source is assembly: # also starts comments, and $ is no letter

	// Predefined and CommandLine hold directives that are read before the
	// main file: see [Predefined] and [Define].
	Predefined  string
	CommandLine string

	// ReadFile returns the content of a file. An error that matches
	// fs.ErrNotExist lets the search for a header go on.
	ReadFile  func(path string) (string, error)
	Dirs      []Dir
	QuoteDirs int // how many of Dirs, from the first on, are searched only for "name"

	// ExplainMissing, if set, may add notes to the error about a missing
	// header, for which the given folders were searched.
	ExplainMissing func(report diag.Reported, header string, searched []Dir)

	// IsVirtual, if set, tells the paths that exist on no disk. Line markers put them
	// in angle brackets, as they do <built-in>, so that ccache does not look for them.
	IsVirtual func(path string) bool

	KeepComments bool // -C
	AllowMissing bool // -MG: a missing header is a dependency that is yet to be made

	Time     int64               // for __DATE__ and __TIME__, in seconds since the epoch
	FileName func(string) string // if set, maps paths for __FILE__

	Done <-chan struct{} // if it is closed, the input soon reads as ended

	// The answers to __has_attribute, __has_builtin and __has_c_attribute.
	// A nil function knows no name.
	HasAttribute  func(name string) bool
	HasBuiltin    func(name string) bool
	HasCAttribute func(name string) int
}

// Preprocessor reads one translation unit.
type Preprocessor struct {
	config   Config
	names    *token.Names
	reporter *diag.Reporter
	sources  *diag.Sources
	known    knownNames
	printer  *printer // set for -E

	lexer      lexer
	includes   []inclusion // the open files, the current one last
	queued     []*file     // what to read once they are done
	files      fileCache
	conditions []condition
	stopped    bool
	pinning    bool // the expansion in progress has changed which warnings are shown
	lastStray  diag.Pos
	reads      uint16 // Done is polled whenever this wraps

	macros  []*macro // by name
	pushed  map[token.Name][]*macro
	counter int
	expansionState
}

// knownNames are the identifiers that the preprocessor itself looks for.
type knownNames struct {
	defined, vaArgs, vaOpt token.Name
}

// New returns a preprocessor for the main file with the given path and content.
func New(path, content string, config Config, names *token.Names, reporter *diag.Reporter) *Preprocessor {
	p := &Preprocessor{
		config: config, names: names, reporter: reporter, sources: reporter.Sources,
		known:  knownNames{names.Intern("defined"), names.Intern("__VA_ARGS__"), names.Intern("__VA_OPT__")},
		lexer:  lexer{syntax: syntaxOf(&config), names: names, reporter: reporter},
		files:  fileCache{byPath: map[string]*file{}, once: map[fileIdentity]bool{}},
		pushed: map[token.Name][]*macro{},
	}
	p.defineBuiltins()
	main := &file{path: path, content: content}
	p.files.byPath[path] = main
	p.files.use(main)
	p.queued = []*file{
		{path: "<built-in>", content: config.Predefined},
		{path: "<command-line>", content: config.CommandLine},
		main,
	}
	return p
}

// Next returns the next token for the parser. It returns EOF at the end, and
// after a fatal error, again and again.
func (p *Preprocessor) Next() token.Token {
	for {
		t := p.expand()
		if p.pinning = p.pinning && len(p.active) > 0; p.pinning {
			p.reporter.Pin(t.Pos)
		}
		if t.Kind < token.Hash {
			return t
		}
		// Several in one line are one mistake, such as a pair of curly quotes.
		if p.lastStray == diag.NoPos || p.sources.LineEnd(p.lastStray) != p.sources.LineEnd(t.Pos) {
			p.reportStray(t)
		}
		p.lastStray = t.Pos
	}
}

// Pos returns how far the input has been read.
func (p *Preprocessor) Pos() diag.Pos { return p.origin.Pos }

// read returns the next token without expanding it. It returns EOF at the end
// of a directive's line, of an argument that is being expanded, of a file while
// arguments are being collected, and of the input.
func (p *Preprocessor) read() token.Token {
	for {
		var t token.Token
		if n := len(p.pending) - 1; n >= 0 {
			if t = p.pending[n]; t.Kind == token.EOF {
				return t
			}
			p.pending = p.pending[:n]
			if t.Kind == endOfMacro {
				p.leaveMacro(t)
				continue
			}
			if m := p.macroFor(t); m != nil && m.active {
				t.Flags |= token.NoExpand
			}
		} else {
			t = p.lexer.next()
			if t.Kind == token.Hash && t.Flags&token.LineStart != 0 && p.directive(t) {
				continue
			}
			if t.Kind == token.EOF && !p.lexer.inDirective && !p.inCall && p.leaveFile() {
				continue
			}
			if !p.inCall {
				p.origin, p.produced = t, 0
			}
		}
		t.Flags |= p.carried
		p.carried = 0
		return t
	}
}

// fatal reports an error after which nothing more is read.
func (p *Preprocessor) fatal(pos diag.Pos, m *diag.Message, args ...any) diag.Reported {
	p.stop()
	return p.reporter.Report(pos, m, args...)
}

func (p *Preprocessor) stop() {
	p.stopped, p.pending = true, nil
	p.lexer.at = len(p.lexer.text)
}

func (p *Preprocessor) pollDone() {
	select {
	case <-p.config.Done:
		p.stop()
	default:
	}
}

// describe names a token in a message.
func (p *Preprocessor) describe(t token.Token) string {
	if t.Kind == token.EOF {
		return "end of line"
	}
	return "'" + t.Spelling(p.names) + "'"
}

// lexerFor returns a lexer for one line of text that the preprocessor has made.
func (p *Preprocessor) lexerFor(line string) lexer {
	return lexer{text: line + "\n", inDirective: true, syntax: p.lexer.syntax, names: p.names}
}
