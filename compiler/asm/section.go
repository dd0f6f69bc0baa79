package asm

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"
)

// Text is the usual section of code.
var Text = SectionInfo{Name: ".text", Kind: ProgBits, Flags: Allocated | Executable}

const writable = Allocated | Writable

// reservedSections are those whose name, alone or before a dot, decides what they are.
var reservedSections = [...]SectionInfo{
	Text,
	{Name: ".init", Kind: ProgBits, Flags: Text.Flags},
	{Name: ".fini", Kind: ProgBits, Flags: Text.Flags},
	{Name: ".data", Kind: ProgBits, Flags: writable},
	{Name: ".rodata", Kind: ProgBits, Flags: Allocated},
	{Name: ".bss", Kind: NoBits, Flags: writable},
	{Name: ".tdata", Kind: ProgBits, Flags: writable | ThreadLocal},
	{Name: ".tbss", Kind: NoBits, Flags: writable | ThreadLocal},
	{Name: ".note", Kind: Note},
	{Name: ".note.GNU-stack", Kind: ProgBits},
	{Name: ".init_array", Kind: InitArray, Flags: writable},
	{Name: ".fini_array", Kind: FiniArray, Flags: writable},
	{Name: ".preinit_array", Kind: PreinitArray, Flags: writable},
}

// NamedSection returns a section with what its name implies.
func NamedSection(name string) SectionInfo {
	section := SectionInfo{Name: name, Kind: ProgBits}
	for _, r := range reservedSections {
		rest, ok := strings.CutPrefix(name, r.Name)
		if ok && (rest == "" || rest[0] == '.' && r.Name != ".init" && r.Name != ".fini") {
			section.Kind, section.Flags = r.Kind, r.Flags
		}
	}
	return section
}

type sectionKey struct {
	name, group string
	number      int64
}

// Subsection makes what follows go into a numbered part of a section. The parts
// are joined in the order of their numbers, which are not negative.
func (u *Unit) Subsection(info SectionInfo, number int64) {
	key := sectionKey{info.Name, info.Group, number}
	s := u.byName[key]
	if s == nil {
		s = &section{SectionInfo: info, align: 1, number: number}
		if number != 0 {
			u.Section(info)
			s.parent = u.current
		}
		u.sections = append(u.sections, s)
		s.index, u.byName[key] = int32(len(u.sections)), s
	}
	u.current = s
}

// Current returns the section and the subsection that are being added to.
func (u *Unit) Current() (SectionInfo, int64) { return u.current.SectionInfo, u.current.number }

// SectionStart returns a new label at the start of the current section.
func (u *Unit) SectionStart() Sym {
	s := u.names.NewTemporary(u.current.Name)
	u.symbol(s).at.section = cmp.Or(u.current.parent, u.current).index
	return s
}

// joinSubsections appends each subsection to its section, and moves all places with it.
func (u *Unit) joinSubsections() {
	all := slices.Clone(u.sections)
	u.sections = slices.DeleteFunc(u.sections, func(s *section) bool { return s.parent != nil })
	if len(u.sections) == len(all) {
		return
	}
	starts := make([]place, 1+len(all)) // by the old index
	for i, s := range u.sections {
		starts[s.index].section, s.index = int32(i+1), int32(i+1)
	}
	slices.SortStableFunc(all, func(a, b *section) int { return cmp.Compare(a.number, b.number) })
	for _, s := range all[len(u.sections):] {
		starts[s.index] = s.parent.here()
		s.parent.append(s)
	}
	move := func(p *place) {
		start := starts[p.section]
		*p = place{start.section, start.gaps + p.gaps, start.bytes + p.bytes}
	}
	for _, table := range [][]symbol{u.symbols, u.labels} {
		for i := range table {
			move(&table[i].at)
			move(&table[i].end)
		}
	}
	for i := range u.frames {
		move(&u.frames[i].at)
	}
	for _, s := range u.sections {
		for i := range s.fixups {
			move(&s.fixups[i].at)
		}
		for i := range s.lines {
			move(&s.lines[i].at)
		}
	}
}

// append adds the contents of part, whose places stay as they are.
func (s *section) append(part *section) {
	for _, g := range part.gaps {
		g.bytes += int64(len(s.bytes))
		s.gaps = append(s.gaps, g)
	}
	s.bytes, s.align = append(s.bytes, part.bytes...), max(s.align, part.align)
	s.fixups, s.lines = append(s.fixups, part.fixups...), append(s.lines, part.lines...)
}

// addGroups adds, for each signature, the section that lists its members. Of the
// groups with one signature, the linker keeps only the first.
func (u *Unit) addGroups() {
	const comdat = 1
	for _, s := range u.sections {
		if s.Flags&Grouped == 0 {
			continue
		}
		u.Section(SectionInfo{Name: ".group", Kind: Group, EntrySize: 4, Group: s.Group})
		g := u.current
		if len(g.bytes) == 0 {
			g.bytes, g.align, g.signature = []byte{comdat, 0, 0, 0}, 4, u.names.Intern(s.Group)
			sym := u.symbol(g.signature)
			sym.used = true
			if !u.IsDefined(g.signature) {
				sym.at = place{section: g.index}
			}
		}
		g.bytes = binary.LittleEndian.AppendUint32(g.bytes, uint32(s.index))
	}
}
