package link

import (
	goelf "debug/elf"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/archive"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// object is a relocatable file that takes part.
type object struct {
	name    string
	chunks  []*chunk  // by section number less one; nil for those that are left out
	symbols []*symbol // by their index in the file
	support bool      // it is part of the run-time support
}

// chunk is a section of an object, or one that the linker makes.
type chunk struct {
	asm.Section
	object *object
	live   bool

	output  *output
	address int64

	fill func() []byte // gives the contents of the linker's own, once addresses are known

	// For the section header of a table that the dynamic loader reads.
	link *chunk // the table that holds its names or symbols
	info int
}

// library is a shared library.
type library struct {
	*elf.File
	name   string // as the dynamic loader will look for it
	needed bool
}

// member is an object in an archive, which is loaded if it is wanted.
type member struct {
	Input
	loaded bool
}

func (l *linker) loadAll(inputs []Input) {
	for _, script := range l.Versions {
		l.readVersionScript(script)
	}
	for _, name := range l.roots() {
		l.refer(l.lookup(name), asm.Global)
	}
	for _, in := range inputs {
		l.load(in, 0)
	}
	for more := l.Kind != Relocatable; more && l.reporter.ErrorCount() == 0; {
		more = l.loadSupport()
	}
}

// loadSupport loads the run-time support for what is still undefined, and
// reports whether there was any, since that may need more.
func (l *linker) loadSupport() (loaded bool) {
	for _, s := range l.symbols {
		if s.state != undefined || !s.wanted || s.soughtInSupport {
			continue
		}
		s.soughtInSupport = true
		if in, ok := l.Support(s.name); ok {
			l.loadELF(in, true)
			l.loadPending()
			loaded = true
		}
	}
	return loaded
}

// roots returns the symbols that are needed whether or not anything refers to them.
func (l *linker) roots() []string {
	names := slices.Clone(l.Required)
	if l.Entry != "" {
		names = append(names, l.Entry)
	}
	if l.Kind == Static && l.TLS.DescriptorFunction != "" {
		names = append(names, l.TLS.DescriptorFunction)
	}
	return names
}

func (l *linker) load(in Input, depth int) {
	switch {
	case in.File != nil || elf.IsELF(in.Data):
		l.loadELF(in, false)
	case archive.Is(in.Data):
		l.loadArchive(in)
	default:
		l.loadScript(in, depth)
	}
	l.loadPending()
}

func (l *linker) loadPending() {
	for i := 0; i < len(l.pending); i++ {
		l.loadELF(l.pending[i].Input, false)
	}
	l.pending = l.pending[:0]
}

func (l *linker) loadArchive(in Input) {
	a, err := archive.Read(in.Data)
	var entries []archive.Entry
	if err == nil && !in.Whole {
		entries, err = a.Symbols()
	}
	if err != nil {
		l.fail(diag.DamagedInput, in.Name, err)
		return
	}
	members := make([]member, len(a.Members))
	for i, m := range a.Members {
		members[i].Input = Input{Name: in.Name + "(" + m.Name + ")", Data: m.Data}
		if in.Whole {
			l.fetch(&members[i])
		}
	}
	for _, e := range entries {
		l.offer(l.lookup(plainName(e.Symbol)), &members[e.Member])
	}
}

func (l *linker) fetch(m *member) {
	if !m.loaded {
		m.loaded, l.pending = true, append(l.pending, m)
	}
}

func (l *linker) loadELF(in Input, support bool) {
	const abiFlags = 0x6 // where a target has flags at all, these say how floats are passed
	file, err := in.File, error(nil)
	if file == nil {
		file, err = elf.Read(in.Data)
	}
	switch {
	case err != nil:
		l.fail(diag.DamagedInput, in.Name, err)
	case in.File == nil && (file.Machine != l.isa.Machine || file.WordSize != l.isa.PointerSize ||
		(file.Flags^l.isa.ELFFlags)&abiFlags != 0 && slices.ContainsFunc(file.Sections, holdsCode)):
		l.fail(diag.ForeignInput, in.Name, l.Target.Triple)
	case file.Type == goelf.ET_REL:
		l.loadObject(in.Name, file, support)
	case file.Type != goelf.ET_DYN:
		l.fail(diag.NotLinkable, in.Name)
	case l.Kind == Static || l.Kind == Relocatable:
		l.fail(diag.SharedInStatic, in.Name)
	default:
		l.loadLibrary(in, file)
	}
}

func holdsCode(s asm.Section) bool { return s.Flags&asm.Executable != 0 && s.Size > 0 }

func (l *linker) loadObject(name string, file *elf.File, support bool) {
	o := &object{name: name, chunks: make([]*chunk, len(file.Sections)), support: support}
	l.objects, l.elfFlags = append(l.objects, o), l.elfFlags|file.Flags
	chunks := make([]chunk, len(file.Sections))
	stripDebug := l.StripDebug || slices.ContainsFunc(file.Sections, func(s asm.Section) bool {
		return s.Flags&asm.SectionFlags(goelf.SHF_COMPRESSED) != 0
	})
	for i, s := range file.Sections {
		if l.takes(&s, stripDebug) {
			chunks[i] = chunk{Section: s, object: o, live: true}
			o.chunks[i] = &chunks[i]
			l.checkRelocations(o.chunks[i])
		}
	}
	for i := range file.Sections {
		if s := &file.Sections[i]; s.Kind == asm.Group {
			l.claimGroup(o, s, file)
		}
	}
	if slices.ContainsFunc(file.Symbols, func(s asm.Symbol) bool { return s.Name == "__gnu_lto_slim" }) {
		l.fail(diag.DamagedInput, name, errors.New("it holds only gcc's intermediate code; compile it without -flto"))
	}
	l.addSymbols(o, file.Symbols)
}

// takes reports whether a section's contents belong in the output.
func (l *linker) takes(s *asm.Section, stripDebug bool) bool {
	switch {
	case s.Name == ".note.GNU-stack":
		l.ExecutableStack = l.ExecutableStack || s.Flags&asm.Executable != 0
		return false
	case s.Flags&asm.Excluded != 0, s.Name == ".note.gnu.property", s.Name == ".note.gnu.build-id":
		return false
	case s.Name == unwindSection:
		s.Kind = asm.ProgBits
	case s.Flags&asm.Allocated == 0:
		isDebug := strings.HasPrefix(s.Name, ".debug_")
		return s.Kind == asm.ProgBits && s.Name != ".comment" && !strings.HasPrefix(s.Name, ".gnu.") && (!isDebug || !stripDebug)
	}
	return true
}

// checkRelocations makes sure that they are in order, known and in bounds, and
// reads the addends that are kept in the fields.
func (l *linker) checkRelocations(c *chunk) {
	if !slices.IsSortedFunc(c.Relocs, byOffset) {
		slices.SortStableFunc(c.Relocs, byOffset)
	}
	for i := range c.Relocs {
		r := &c.Relocs[i]
		switch rule := l.Rule(r.Type, c.Data, r.Offset); {
		case rule.Of == asm.Nothing:
		case rule.Of == asm.Unknown:
			l.fail(diag.UnknownRelocation, c.object.name, r.Type, c.Name)
			return
		case r.Offset < 0 || r.Offset > int64(len(c.Data))-int64(rule.Size):
			l.fail(diag.DamagedInput, c.object.name, errors.New("a relocation lies outside its section"))
			return
		case !l.isa.Rela:
			r.Addend = asm.WordAt(c.Data[r.Offset:][:rule.Size])
		}
	}
}

// claimGroup leaves out the sections of a COMDAT group that an earlier object has supplied.
func (l *linker) claimGroup(o *object, group *asm.Section, file *elf.File) {
	const comdat = 1
	signature := file.Symbols[group.Signature]
	if signature.Type == asm.SectionType && signature.Section > 0 {
		signature.Name = file.Sections[signature.Section-1].Name
	}
	if len(group.Data) < 4 || group.Data[0]&comdat == 0 {
		return
	}
	if !l.groups[signature.Name] {
		l.groups[signature.Name] = true
		return
	}
	for words := group.Data[4:]; len(words) >= 4; words = words[4:] {
		if number := asm.WordAt(words[:4]); number > 0 && number <= int64(len(o.chunks)) {
			o.chunks[number-1] = nil
		}
	}
}

func (l *linker) loadLibrary(in Input, file *elf.File) {
	lib := &library{File: file, name: file.SOName, needed: !in.AsNeeded}
	if lib.name == "" {
		if lib.name = in.Name; in.Searched {
			lib.name = path.Base(in.Name)
		}
	}
	if i := slices.IndexFunc(l.libraries, func(other *library) bool { return other.name == lib.name }); i >= 0 {
		l.libraries[i].needed = l.libraries[i].needed || lib.needed
		return
	}
	l.libraries = append(l.libraries, lib)
	for i := 1; i < len(file.Symbols); i++ {
		l.addSharedSymbol(lib, i)
	}
}

// eachChunk visits the objects' live chunks in order.
func (l *linker) eachChunk(visit func(c *chunk)) {
	for _, o := range l.objects {
		for _, c := range o.chunks {
			if c != nil && c.live {
				visit(c)
			}
		}
	}
}

// describePlace says, for a message, where an offset of a chunk lies.
func describePlace(c *chunk, offset int64) string {
	for _, s := range c.object.symbols {
		if s.chunk == c && offset >= s.value && offset < s.value+s.size && s.Type != asm.SectionType {
			kind := "variable"
			if s.Type == asm.FuncType {
				kind = "function"
			}
			return "in " + kind + " '" + s.name + "' of '" + c.object.name + "'"
		}
	}
	return "in section '" + c.Name + "' of '" + c.object.name + "'"
}
