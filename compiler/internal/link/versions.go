package link

import (
	"cmp"
	goelf "debug/elf"
	"path"
	"slices"

	"github.com/ccc/ccc/compiler/internal/elf"
)

// The versions are numbered: 1 stands for none, those that the output defines
// follow, and then those that it needs.

const unversioned, hiddenVersion = 1, 0x8000

// definedVersions returns the names of the versions that the output defines.
func (l *linker) definedVersions() (names []string) {
	for _, node := range l.versions {
		if node.name != "" {
			names = append(names, node.name)
		}
	}
	return names
}

// definedVersion returns the number of one of those, or 0.
func (l *linker) definedVersion(name string) uint16 {
	if i := slices.Index(l.definedVersions(), name); i >= 0 {
		return uint16(unversioned + 1 + i)
	}
	return 0
}

// addVersionTables adds those that are needed, and returns the ones that hold names.
func (l *linker) addVersionTables(symbols *chunk) (named []*chunk) {
	own := l.definedVersions()
	numbers := slices.Repeat([]uint16{unversioned}, len(l.dynamicSymbols)+1)
	numbers[0] = 0
	for _, s := range l.dynamicSymbols {
		if number := l.definedVersion(s.version); number != 0 && s.library == nil {
			if s.oldVersion {
				number |= hiddenVersion
			}
			numbers[s.dynamicIndex] = number
		}
	}
	add := func(name string, kind goelf.SectionType, address, count goelf.DynTag, contents []byte, entries int) {
		c := l.addTable(name, kind, 0, address, func() []byte { return contents })
		l.addTag(count, int64(entries))
		c.info, named = entries, append(named, c)
	}
	if len(own) > 0 {
		all := slices.Insert(own, 0, cmp.Or(l.SOName, path.Base(l.OutputName)))
		add(".gnu.version_d", goelf.SHT_GNU_VERDEF, goelf.DT_VERDEF, goelf.DT_VERDEFNUM, l.encodeDefinitions(all), len(all))
	}
	if needs, libraries := l.encodeNeeds(numbers, uint16(unversioned+len(own))); libraries > 0 {
		add(".gnu.version_r", goelf.SHT_GNU_VERNEED, goelf.DT_VERNEED, goelf.DT_VERNEEDNUM, needs, libraries)
	}
	if len(named) > 0 {
		t := elf.NewTable(l.isa)
		t.Put16(numbers...)
		l.addTable(".gnu.version", goelf.SHT_GNU_VERSYM, 2, goelf.DT_VERSYM, t.Bytes).link = symbols
	}
	return named
}

// nextRecord returns the distance to the record after number i of count, or zero for the last.
func nextRecord(i, count, size int) uint32 {
	if i == count-1 {
		return 0
	}
	return uint32(size)
}

func (l *linker) encodeDefinitions(names []string) []byte {
	const format, headSize, nameSize = 1, 20, 8
	t := elf.NewTable(l.isa)
	for i, name := range names {
		var flags goelf.DynamicVersionFlag
		if i == 0 {
			flags = goelf.VER_FLG_BASE
		}
		t.Put16(format, uint16(flags), uint16(unversioned+i), 1)
		t.Put32(versionHash(name), headSize, nextRecord(i, len(names), headSize+nameSize), l.intern(name), 0)
	}
	return t.Bytes()
}

// encodeNeeds lists each library's versions that are used, numbering them after last.
func (l *linker) encodeNeeds(numbers []uint16, last uint16) (table []byte, libraries int) {
	const format, recordSize = 1, 16
	type need struct {
		library  *library
		first    uint16
		versions []string
	}
	var needs []need
	for _, lib := range l.libraries {
		n := need{library: lib, first: last + 1}
		for _, s := range l.dynamicSymbols {
			if s.library != lib || s.version == "" {
				continue
			}
			if !slices.Contains(n.versions, s.version) {
				n.versions, last = append(n.versions, s.version), last+1
			}
			numbers[s.dynamicIndex] = n.first + uint16(slices.Index(n.versions, s.version))
		}
		if n.versions != nil {
			needs = append(needs, n)
		}
	}
	t := elf.NewTable(l.isa)
	for i, n := range needs {
		t.Put16(format, uint16(len(n.versions)))
		t.Put32(l.intern(n.library.name), recordSize, nextRecord(i, len(needs), recordSize*(1+len(n.versions))))
		for k, version := range n.versions {
			t.Put32(versionHash(version))
			t.Put16(0, n.first+uint16(k))
			t.Put32(l.intern(version), nextRecord(k, len(n.versions), recordSize))
		}
	}
	return t.Bytes(), len(needs)
}

// versionHash is the hash function of the System V ABI.
func versionHash(name string) (h uint32) {
	for i := range len(name) {
		h = h<<4 + uint32(name[i])
		h = (h ^ h>>24&0xf0) & 0x0fffffff
	}
	return h
}
