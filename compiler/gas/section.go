package gas

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// subsection is a place to add to.
type subsection struct {
	asm.SectionInfo
	number int64
}

type sectionState struct {
	previous subsection
	pushed   [][2]subsection // the current and the previous one
}

// LastSubsection is the highest number of a subsection.
const LastSubsection = 8192

var (
	sectionFlags = map[rune]asm.SectionFlags{
		'a': asm.Allocated, 'w': asm.Writable, 'x': asm.Executable, 'M': asm.Merged, 'S': asm.Strings,
		'T': asm.ThreadLocal, 'G': asm.Grouped, 'R': asm.Retained, 'e': asm.Excluded,
	}
	sectionKinds = map[string]asm.SectionKind{
		"progbits": asm.ProgBits, "nobits": asm.NoBits, "note": asm.Note, "unwind": asm.ProgBits,
		"init_array": asm.InitArray, "fini_array": asm.FiniArray, "preinit_array": asm.PreinitArray,
	}
)

func (p *Parser) addSectionDirectives() {
	d := p.directives
	for _, name := range []string{".text", ".data", ".bss"} {
		d[name] = func() { p.enterNumbered(asm.NamedSection(name)) }
	}
	d[".subsection"] = func() { p.enterNumbered(p.current().SectionInfo) }
	d[".section"] = func() { p.enter(p.section()) }
	d[".pushsection"] = func() {
		p.pushed = append(p.pushed, [2]subsection{p.current(), p.previous})
		p.enter(p.section())
	}
	d[".popsection"] = func() {
		last := len(p.pushed) - 1
		if last < 0 {
			p.Fail("'.popsection' has no '.pushsection'")
			return
		}
		p.enter(p.pushed[last][0])
		p.previous, p.pushed = p.pushed[last][1], p.pushed[:last]
	}
	d[".previous"] = func() {
		if p.previous.Name == "" {
			p.Fail("there is no previous section")
		}
		p.enter(p.previous)
	}
}

func (p *Parser) current() subsection {
	info, number := p.unit.Current()
	return subsection{info, number}
}

func (p *Parser) enter(s subsection) {
	if !p.Failed() {
		p.previous = p.current()
		p.unit.Subsection(s.SectionInfo, s.number)
	}
}

func (p *Parser) enterNumbered(info asm.SectionInfo) {
	s := subsection{SectionInfo: info}
	if !p.AtEnd() {
		s.number = p.ConstantIn(0, LastSubsection)
	}
	p.enter(s)
}

// section takes: name, subsection, "flags", @type, entry size, group, comdat.
func (p *Parser) section() subsection {
	s := subsection{SectionInfo: asm.NamedSection(p.sectionName())}
	more := p.Accept(",")
	if more && p.Peek() != '"' {
		s.number, more = p.ConstantIn(0, LastSubsection), p.Accept(",")
	}
	if !more {
		return s
	}
	for _, letter := range p.Quoted() {
		if sectionFlags[letter] == 0 {
			p.Fail("the section flag '%c' is not supported", letter)
		}
		s.Flags |= sectionFlags[letter]
	}
	if p.Accept(",") {
		if s.Kind = sectionKinds[p.typeName()]; s.Kind == 0 {
			p.Fail("unknown type of section")
		}
	}
	if s.Flags&asm.Merged != 0 {
		p.Expect(",")
		s.EntrySize = int(p.ConstantIn(1, 1<<20))
	}
	if s.Flags&asm.Grouped != 0 {
		p.Expect(",")
		s.Group = p.nameAndComma()
		p.Expect("comdat")
	}
	return s
}

func (p *Parser) sectionName() string {
	if p.Peek() == '"' {
		return p.Quoted()
	}
	rest := p.Rest()
	name := rest[:strings.IndexAny(rest+",", ", \t\r")]
	if p.at += len(name); name == "" {
		p.Fail("expected the name of a section")
	}
	return name
}
