package cpp

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// Dir is a folder that is searched for headers.
type Dir struct {
	Path   string
	System bool // warnings are not shown for its headers
}

// Dependency is a file that the translation unit has read.
type Dependency struct {
	Path   string
	System bool
}

// file is what is known of one path.
type file struct {
	path    string
	content string
	err     error      // why it cannot be read
	text    *diag.Text // content, decoded when it is first included
	guard   token.Name // while this macro is defined, the file comes to nothing
	system  bool
	used    bool
}

// fileCache reads each path once.
type fileCache struct {
	byPath map[string]*file
	used   []Dependency
	once   map[fileIdentity]bool

	inclusions int
	embedded   int // bytes
}

// fileIdentity recognizes a file by any path, on any file system.
type fileIdentity struct{ base, content string }

func (f *file) identity() fileIdentity { return fileIdentity{path.Base(f.path), f.content} }

func (c *fileCache) use(f *file) {
	if !f.used {
		f.used = true
		c.used = append(c.used, Dependency{f.path, f.system})
	}
}

// inclusion is a file that is being read.
type inclusion struct {
	file       *file
	nextDir    int      // where #include_next starts to search
	conditions int      // how many were open before the file
	firstToken diag.Pos // the only place where an include guard can start
	includer   lexer
}

func (p *Preprocessor) current() *inclusion { return &p.includes[len(p.includes)-1] }

// Dependencies returns the files read so far, each once, in order.
func (p *Preprocessor) Dependencies() []Dependency { return p.files.used }

// header is the operand of #include.
type header struct {
	name   string
	angled bool
	pos    diag.Pos
}

// include obeys #include, #include_next or #import.
func (p *Preprocessor) include(d token.Token) {
	h, ok := p.header()
	if !ok {
		return
	}
	if t := p.expand(); t.Kind != token.EOF {
		p.reporter.Report(t.Pos, diag.ExtraTokens, p.names.Text(d.Name))
	}
	p.endDirective()
	directive := p.names.Text(d.Name)
	f, nextDir := p.open(h, directive == "include_next")
	switch {
	case f == nil || p.files.once[f.identity()]:
	case p.macroFor(token.Token{Kind: token.Ident, Name: f.guard}) != nil:
	case len(p.includes) > maxIncludeDepth:
		p.fatal(h.pos, diag.IncludesTooDeep, maxIncludeDepth)
	case p.files.inclusions == maxInclusions:
		p.fatal(h.pos, diag.TooManyInclusions, maxInclusions)
	default:
		p.files.inclusions++
		if directive == "import" {
			p.files.once[f.identity()] = true
		}
		p.enterFile(f, nextDir, h.pos)
	}
}

// header reads a header name, written out or made by macros (C17 6.10.2).
func (p *Preprocessor) header() (header, bool) {
	var spelling string
	var pos diag.Pos
	if len(p.pending) == 0 {
		spelling, pos = p.lexer.headerName()
	}
	if spelling == "" {
		t := p.expand()
		spelling, pos = t.Spelling(p.names), t.Pos
		if t.Kind != token.Less && spelling[0] != '"' || t.Kind == token.Other {
			return header{}, p.expected(`"file" or <file>`, t)
		}
		for angled := t.Kind == token.Less; angled && t.Kind != token.Greater; {
			if t = p.expand(); t.Kind == token.EOF {
				return header{}, p.expected("'>'", t)
			}
			if t.Flags&token.SpaceBefore != 0 && t.Kind != token.Greater {
				spelling += " "
			}
			spelling += t.Spelling(p.names)
		}
	}
	if len(spelling) == 2 {
		p.reporter.Report(pos, diag.EmptyHeaderName)
	}
	return header{spelling[1 : len(spelling)-1], spelling[0] == '<', pos}, len(spelling) > 2
}

// searchPath returns the folders in which h is looked for, in order.
func (p *Preprocessor) searchPath(h header, next bool) []Dir {
	dirs := p.config.Dirs
	switch in := p.current(); {
	case path.IsAbs(h.name):
		return []Dir{{}}
	case next && in.nextDir >= 0:
		return dirs[in.nextDir:]
	case h.angled:
		return dirs[p.config.QuoteDirs:]
	default:
		folder, _ := path.Split(in.file.path)
		return append([]Dir{{folder, in.file.system}}, dirs...)
	}
}

// find returns the first file of that name in the search path, or nil, and
// where in Config.Dirs the search would go on.
func (p *Preprocessor) find(h header, next bool) (f *file, nextDir int) {
	dirs := p.searchPath(h, next)
	for i, dir := range dirs {
		name := dir.Path + h.name
		if dir.Path != "" && !strings.HasSuffix(dir.Path, "/") {
			name = dir.Path + "/" + h.name
		}
		if f = p.files.byPath[name]; f == nil {
			f = &file{path: name, system: dir.System}
			f.content, f.err = p.config.ReadFile(name)
			p.files.byPath[name] = f
		}
		if path.IsAbs(h.name) && f.err == nil {
			return f, -1
		}
		if !errors.Is(f.err, fs.ErrNotExist) {
			return f, len(p.config.Dirs) - len(dirs[i+1:])
		}
	}
	return nil, 0
}

// open is find for a file that must be there.
func (p *Preprocessor) open(h header, next bool) (f *file, nextDir int) {
	if p.stopped {
		return nil, 0
	}
	switch f, nextDir = p.find(h, next); {
	case f == nil && p.config.AllowMissing:
		missing := Dependency{h.name, h.angled || p.sources.InSystemHeader(h.pos)}
		if !slices.Contains(p.files.used, missing) {
			p.files.used = append(p.files.used, missing)
		}
	case f == nil:
		report := p.fatal(h.pos, diag.HeaderNotFound, h.name)
		if p.config.ExplainMissing != nil {
			p.config.ExplainMissing(report, h.name, p.searchPath(h, next))
		}
	case f.err != nil:
		p.fatal(h.pos, diag.HeaderUnreadable, f.err)
	default:
		p.files.use(f)
		return f, nextDir
	}
	return nil, 0
}

// enterFile starts to read f, which the directive at includer asks for.
func (p *Preprocessor) enterFile(f *file, nextDir int, includer diag.Pos) {
	if f.text == nil {
		f.text = newText(f.content, p.config.Trigraphs)
	}
	base := p.sources.AddFile(f.path, f.text, includer, f.system || p.sources.InSystemHeader(includer))
	if base == diag.NoPos {
		p.fatal(includer, diag.UnitTooLarge)
		return
	}
	p.includes = append(p.includes, inclusion{file: f, nextDir: nextDir, conditions: len(p.conditions), includer: p.lexer})
	p.lexer.text, p.lexer.at, p.lexer.base, p.lexer.flags = f.text.Content, 0, base, token.LineStart
	if includer != diag.NoPos {
		p.printer.enter(includer, base)
	} else {
		p.printer.moveTo(base, "")
	}
	p.lexer.skipSpace()
	p.current().firstToken = p.lexer.pos()
}

// leaveFile ends the current file, and reports whether there is more to read.
func (p *Preprocessor) leaveFile() bool {
	if p.stopped {
		return false
	}
	if n := len(p.includes); n > 0 {
		in := p.includes[n-1]
		for _, c := range slices.Backward(p.conditions[in.conditions:]) {
			p.reporter.Report(c.directive.Pos, diag.UnterminatedCondition, p.names.Text(c.directive.Name))
		}
		p.conditions = p.conditions[:in.conditions]
		if n > 1 {
			p.includes, p.lexer = p.includes[:n-1], in.includer
			p.printer.moveTo(p.lexer.pos()+1, " 2")
			return true
		}
	}
	if len(p.queued) == 0 {
		return false
	}
	f := p.queued[0]
	p.includes, p.queued = p.includes[:0], p.queued[1:]
	p.enterFile(f, -1, diag.NoPos)
	return true
}
