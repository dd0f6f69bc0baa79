// Package diag holds source positions, the table of diagnostics, the reporter
// that decides which of them are shown, and their renderers.
//
// Users of the compiler need [Diagnostic] and the renderers. The rest is
// exported for the compiler's phases and is no stable API.
package diag

import (
	"math"
	"slices"
	"sort"
	"strings"
	"sync"
)

// Pos is a place in a translation unit; [Sources] gives it meaning.
//
// Each inclusion of a file takes a range of the lowest quarter of the number
// space, one number a byte. Each macro expansion takes a range of the upper
// half, one number for each byte of the macro's body. Tokens of a macro's
// arguments keep the position at which they were written. The second quarter
// belongs to [Nests].
type Pos uint32

// NoPos is the position of what has none, such as a command-line option.
const NoPos Pos = 0

const firstMacroPos Pos = 1 << 31

// InMacro reports whether p lies in the body of an expanded macro.
func (p Pos) InMacro() bool { return p >= firstMacroPos }

// Location is a position as people read it. Lines and columns count from 1,
// columns in characters; 0 means that there is none.
type Location struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// Text is the decoded content of a source file, shared by its inclusions.
type Text struct {
	Content string  // lines end in \n, and line splices are removed
	Splices []int32 // the rising offsets at which a splice was removed

	once       sync.Once
	lineStarts []int32
}

// lines returns the offset at which each physical line starts.
func (t *Text) lines() []int32 {
	t.once.Do(func() {
		starts := make([]int32, 1, strings.Count(t.Content, "\n")+len(t.Splices)+1)
		splices := t.Splices
		for at := 0; ; {
			n := strings.IndexByte(t.Content[at:], '\n')
			if n < 0 {
				break
			}
			at += n + 1
			for len(splices) > 0 && int(splices[0]) < at {
				starts, splices = append(starts, splices[0]), splices[1:]
			}
			starts = append(starts, int32(at))
		}
		t.lineStarts = append(starts, splices...)
	})
	return t.lineStarts
}

// lineAt returns the index, from 0, of the physical line that holds offset.
func (t *Text) lineAt(offset int32) int {
	starts := t.lines()
	return sort.Search(len(starts), func(i int) bool { return starts[i] > offset }) - 1
}

// line returns the physical line with the given index, without its newline.
func (t *Text) line(index int) string {
	starts := t.lines()
	if index+1 == len(starts) {
		return t.Content[starts[index]:]
	}
	line, complete := strings.CutSuffix(t.Content[starts[index]:starts[index+1]], "\n")
	if !complete {
		line += `\`
	}
	return line
}

// inclusion is one reading of a file.
type inclusion struct {
	base     Pos
	includer Pos // the #include directive, or NoPos
	text     *Text
	regions  []region // never empty; the first starts at base
}

// region is a stretch of a file with one presumed name and numbering.
type region struct {
	start     Pos
	name      string
	lineDelta int // presumed line minus physical line
	system    bool
}

func (f *inclusion) regionAt(p Pos) region {
	return f.regions[sort.Search(len(f.regions), func(i int) bool { return f.regions[i].start > p })-1]
}

// expansion maps the positions from base on to the macro's body from body on.
type expansion struct {
	base, body, use Pos
}

// definition names the macro whose body starts at a position.
type definition struct {
	body Pos
	name string
}

// Sources maps the positions of one translation unit to files and macros. The
// zero value is ready for use. Once nothing more is added, any number of
// goroutines may read it, but only one may call Locate.
type Sources struct {
	Nests Nests

	files       []inclusion
	expansions  []expansion
	definitions []definition
	fileBytes   uint32
	macroBytes  uint32
	located     struct { // the latest answer of Locate
		pos    Pos
		column int
	}
}

// AddFile starts one inclusion of text and returns the position of its first
// byte, or NoPos if the unit has outgrown the 1 GB that positions can name.
func (s *Sources) AddFile(name string, text *Text, includer Pos, system bool) Pos {
	if uint64(s.fileBytes)+uint64(len(text.Content))+2 >= uint64(firstNestedPos) {
		return NoPos
	}
	base := Pos(s.fileBytes + 1)
	s.fileBytes += uint32(len(text.Content)) + 1
	s.files = append(s.files, inclusion{base, includer, text, []region{{start: base, name: name, system: system}}})
	return base
}

// Renumber records the effect of #line: the line that holds p, and those after
// it, are counted from line in the file called name.
func (s *Sources) Renumber(p Pos, name string, line int, system bool) {
	f := s.fileAt(p)
	f.regions = append(f.regions, region{p, name, line - (f.text.lineAt(int32(p-f.base)) + 1), system})
}

// AddDefinition names the macro whose body starts at body.
func (s *Sources) AddDefinition(name string, body Pos) {
	s.definitions = append(s.definitions, definition{body, name})
}

// AddExpansion records that the macro whose body takes size bytes from body on
// is expanded at use. It returns the position that stands for the first of
// those bytes in this expansion, or NoPos if the numbers have run out.
func (s *Sources) AddExpansion(body Pos, size uint32, use Pos) Pos {
	if size > math.MaxInt32-s.macroBytes {
		return NoPos
	}
	base := firstMacroPos + Pos(s.macroBytes)
	s.macroBytes += size
	s.expansions = append(s.expansions, expansion{base, body, use})
	return base
}

func (s *Sources) fileAt(p Pos) *inclusion {
	return &s.files[sort.Search(len(s.files), func(i int) bool { return s.files[i].base > p })-1]
}

func (s *Sources) expansionAt(p Pos) expansion {
	return s.expansions[sort.Search(len(s.expansions), func(i int) bool { return s.expansions[i].base > p })-1]
}

func (s *Sources) macroName(e expansion) string {
	return s.definitions[slices.IndexFunc(s.definitions, func(d definition) bool { return d.body == e.body })].name
}

// Use returns the place in a file that p stems from: p itself, or the name of
// the outermost macro whose expansion holds it.
func (s *Sources) Use(p Pos) Pos {
	p = s.Nests.Plain(p)
	for p.InMacro() {
		p = s.expansionAt(p).use
	}
	return p
}

// Spelling returns the place in a file where the token at p is written.
func (s *Sources) Spelling(p Pos) Pos {
	if !p.InMacro() {
		return p
	}
	e := s.expansionAt(p)
	return e.body + (p - e.base)
}

// Line returns the presumed file name and line of Use(p).
func (s *Sources) Line(p Pos) (file string, line int) {
	if p = s.Use(p); p == NoPos {
		return "", 0
	}
	f := s.fileAt(p)
	r := f.regionAt(p)
	return r.name, f.text.lineAt(int32(p-f.base)) + 1 + r.lineDelta
}

// Locate returns the presumed file name, line and column of Use(p).
func (s *Sources) Locate(p Pos) Location {
	if p = s.Use(p); p == NoPos {
		return Location{}
	}
	f := s.fileAt(p)
	offset := int32(p - f.base)
	before := f.text.Content[f.text.lines()[f.text.lineAt(offset)]:offset]
	// Counting on from the last answer keeps many diagnostics in one long line linear.
	column := 1
	if last := s.located; last.pos <= p && int(p-last.pos) <= len(before) {
		column, before = last.column, before[len(before)-int(p-last.pos):]
	}
	s.located.pos, s.located.column = p, column+len([]rune(before))
	file, line := s.Line(p)
	return Location{file, line, s.located.column}
}

// Indent returns how many bytes stand before Use(p) in its line.
func (s *Sources) Indent(p Pos) int {
	p = s.Use(p)
	f := s.fileAt(p)
	offset := int32(p - f.base)
	return int(offset - f.text.lines()[f.text.lineAt(offset)])
}

// LineEnd returns the position just after the line that holds Use(p).
func (s *Sources) LineEnd(p Pos) Pos {
	return s.Use(p) - Pos(s.Indent(p)) + Pos(len(s.sourceLine(p)))
}

// sourceLine returns the text of the line that holds Use(p).
func (s *Sources) sourceLine(p Pos) string {
	if p = s.Use(p); p == NoPos {
		return ""
	}
	f := s.fileAt(p)
	return f.text.line(f.text.lineAt(int32(p - f.base)))
}

// InSystemHeader reports whether Use(p) lies in a system header.
func (s *Sources) InSystemHeader(p Pos) bool {
	p = s.Use(p)
	return p != NoPos && s.fileAt(p).regionAt(p).system
}

// includeChain returns Use(p) and the #include directives that led to it,
// the one in the main file first.
func (s *Sources) includeChain(p Pos) []Pos {
	var chain []Pos
	for p = s.Use(p); p != NoPos; p = s.fileAt(p).includer {
		chain = append(chain, p)
	}
	slices.Reverse(chain)
	return chain
}

// Before reports whether the compiler reads Use(a) before Use(b).
func (s *Sources) Before(a, b Pos) bool {
	return slices.Compare(s.includeChain(a), s.includeChain(b)) < 0
}
