package link

import (
	goelf "debug/elf"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// dynamic is the state for the tables that the dynamic loader reads.
type dynamic struct {
	dynamicSymbols []*symbol // from index 1: the undefined ones, then the others by hash bucket
	strings        []byte
	stringOffsets  map[string]uint32
	tags           []tag
}

// tag is an entry of the dynamic section.
type tag struct {
	kind  goelf.DynTag
	value func() int64
}

func (l *linker) addTag(kind goelf.DynTag, value int64) {
	l.tags = append(l.tags, tag{kind, func() int64 { return value }})
}

// addTable adds a section that the loader reads, and the tag with its address.
// Its size is that of what fill gives before addresses are known.
func (l *linker) addTable(name string, kind goelf.SectionType, entrySize int64, address goelf.DynTag, fill func() []byte) *chunk {
	info := asm.SectionInfo{Name: name, Kind: asm.SectionKind(kind), Flags: asm.Allocated, EntrySize: int(entrySize)}
	c := l.addChunk(info, int(l.word), int64(len(fill())), fill)
	if c.Size > 0 {
		l.tags = append(l.tags, tag{address, func() int64 { return c.address }})
	}
	return c
}

func (l *linker) intern(name string) uint32 {
	offset, ok := l.stringOffsets[name]
	if !ok {
		offset, l.strings = uint32(len(l.strings)), append(append(l.strings, name...), 0)
		l.stringOffsets[name] = offset
	}
	return offset
}

func (l *linker) addDynamicTables() {
	l.addBuildID()
	if l.Kind == Static {
		l.addRelocationTables(nil)
		return
	}
	if l.Kind != Shared {
		name := append([]byte(l.Config.Interpreter), 0)
		l.addChunk(asm.SectionInfo{Name: ".interp", Kind: asm.ProgBits, Flags: asm.Allocated}, 1, int64(len(name)), nil).Data = name
	}
	l.stringOffsets = map[string]uint32{}
	l.intern("")
	l.addNames()

	buckets := l.chooseDynamicSymbols()
	symbolSize := 8 + 2*l.word
	hash := l.addTable(".gnu.hash", goelf.SHT_GNU_HASH, 0, goelf.DT_GNU_HASH, func() []byte { return l.fillHash(buckets) })
	symbols := l.addTable(".dynsym", goelf.SHT_DYNSYM, symbolSize, goelf.DT_SYMTAB, l.fillDynamicSymbols)
	hash.link, symbols.info = symbols, 1 // only the null symbol is local
	l.addTag(goelf.DT_SYMENT, symbolSize)
	versions := l.addVersionTables(symbols)
	names := l.addTable(".dynstr", goelf.SHT_STRTAB, 0, goelf.DT_STRTAB, func() []byte { return l.strings })
	l.addTag(goelf.DT_STRSZ, names.Size)
	l.addRelocationTables(symbols)
	l.addInitializers()
	l.addFlags()

	info := asm.SectionInfo{Name: ".dynamic", Kind: asm.SectionKind(goelf.SHT_DYNAMIC), Flags: writable, EntrySize: int(2 * l.word)}
	section := l.addChunk(info, int(l.word), 2*l.word*int64(len(l.tags)+1), l.fillTags)
	for _, c := range append(versions, symbols, section) {
		c.link = names
	}
}

func (l *linker) addNames() {
	for _, lib := range l.libraries {
		if lib.needed {
			l.addTag(goelf.DT_NEEDED, int64(l.intern(lib.name)))
		}
	}
	if l.SOName != "" {
		l.addTag(goelf.DT_SONAME, int64(l.intern(l.SOName)))
	}
	if kind := goelf.DT_RUNPATH; len(l.RunPath) > 0 {
		if l.OldRunPath {
			kind = goelf.DT_RPATH
		}
		l.addTag(kind, int64(l.intern(strings.Join(l.RunPath, ":"))))
	}
}

func (l *linker) addInitializers() {
	present := map[string]bool{}
	l.eachChunk(func(c *chunk) {
		if c.Kind >= asm.InitArray && c.Kind <= asm.PreinitArray {
			present[outputName(c.Name)] = true
		}
	})
	for _, array := range [...]struct {
		name          string
		address, size goelf.DynTag
	}{
		{".preinit_array", goelf.DT_PREINIT_ARRAY, goelf.DT_PREINIT_ARRAYSZ},
		{".init_array", goelf.DT_INIT_ARRAY, goelf.DT_INIT_ARRAYSZ},
		{".fini_array", goelf.DT_FINI_ARRAY, goelf.DT_FINI_ARRAYSZ},
	} {
		if present[array.name] {
			l.tags = append(l.tags, tag{array.address, func() int64 { return l.byOutput[array.name].Address }},
				tag{array.size, func() int64 { return l.byOutput[array.name].Size }})
		}
	}
	for i, name := range [...]string{"_init", "_fini"} {
		if s := l.byName[name]; s != nil && s.state == defined && !s.isDropped() {
			l.tags = append(l.tags, tag{goelf.DT_INIT + goelf.DynTag(i), s.ownAddress})
		}
	}
}

func (l *linker) addFlags() {
	flags, more := goelf.DF_BIND_NOW, goelf.DF_1_NOW
	if l.staticTLS {
		flags |= goelf.DF_STATIC_TLS
	}
	if l.Kind == PIE {
		more |= goelf.DF_1_PIE
	}
	if l.NoDelete {
		more |= goelf.DF_1_NODELETE
	}
	l.addTag(goelf.DT_FLAGS, int64(flags))
	l.addTag(goelf.DT_FLAGS_1, int64(more))
	l.tags = append(l.tags, tag{goelf.DT_PLTGOT, func() int64 { return l.got.address }})
	if l.Kind != Shared {
		l.addTag(goelf.DT_DEBUG, 0)
	}
}

func (l *linker) fillTags() []byte {
	t := elf.NewTable(l.isa)
	for _, entry := range l.tags {
		t.PutWord(int64(entry.kind))
		t.PutWord(entry.value())
	}
	return t.Bytes()
}

// addRelocationTables lists the stubs' relocations apart from the others, since
// start-up code and tools look for them there.
func (l *linker) addRelocationTables(symbols *chunk) {
	prefix, kind, entrySize := ".rel", goelf.SHT_REL, 2*l.word
	address, size, entry := goelf.DT_REL, goelf.DT_RELSZ, goelf.DT_RELENT
	if l.isa.Rela {
		prefix, kind, entrySize = ".rela", goelf.SHT_RELA, 3*l.word
		address, size, entry = goelf.DT_RELA, goelf.DT_RELASZ, goelf.DT_RELAENT
	}
	list := func(types ...asm.RelocType) func() []byte { return func() []byte { return l.fillRelocations(types) } }
	d := &l.Dynamic
	general := l.addTable(prefix+".dyn", kind, entrySize, address, list(d.Relative, l.addressReloc(), d.Copy, d.ThreadOffset, d.Module, d.ModuleOffset, d.Descriptor))
	stubs := l.addTable(prefix+".plt", kind, entrySize, goelf.DT_JMPREL, list(d.JumpSlot, d.Indirect))
	if general.Size > 0 {
		l.addTag(size, general.Size)
		l.addTag(entry, entrySize)
	}
	if stubs.Size > 0 {
		l.addTag(goelf.DT_PLTRELSZ, stubs.Size)
		l.addTag(goelf.DT_PLTREL, int64(address))
	}
	general.link, stubs.link = symbols, symbols
}

func (l *linker) fillRelocations(types []asm.RelocType) []byte {
	t := elf.NewTable(l.isa)
	for _, typ := range types {
		for i := range l.pointers {
			if p := &l.pointers[i]; p.dynamic == typ && typ != 0 {
				r := asm.Reloc{Offset: p.chunk.address + p.offset, Type: typ, Addend: l.valueOfPointer(p)}
				if p.named {
					r.Symbol = p.symbol.dynamicIndex
				}
				t.PutReloc(r)
			}
		}
	}
	return t.Bytes()
}
