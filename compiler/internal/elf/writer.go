package elf

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// writer builds a little-endian ELF file of either class from front to back.
type writer struct {
	isa          *asm.ISA
	bytes        []byte
	sections     []sectionHeader
	sectionNames stringTable

	// osABI becomes GNU's with an indirect function or a retained section, which
	// other tools honour only then.
	osABI elf.OSABI
}

type sectionHeader struct {
	name, link, info      uint32
	kind                  elf.SectionType
	flags                 uint64
	address, offset, size int64
	align, entrySize      int
}

type stringTable []byte

func (t *stringTable) add(s string) uint32 {
	if s == "" {
		return 0
	}
	at := len(*t)
	*t = append(append(*t, s...), 0)
	return uint32(at)
}

func newWriter(isa *asm.ISA) *writer {
	w := &writer{isa: isa, sections: make([]sectionHeader, 1), sectionNames: stringTable{0}}
	w.bytes = make([]byte, w.fileHeaderSize())
	return w
}

func (w *writer) wide() bool             { return w.isa.PointerSize == 8 }
func (w *writer) fileHeaderSize() int    { return 40 + 3*w.isa.PointerSize }
func (w *writer) sectionHeaderSize() int { return 16 + 6*w.isa.PointerSize }

func (w *writer) segmentHeaderSize() int { return 8 + 6*w.isa.PointerSize }

func (w *writer) put16(x uint16) { w.bytes = binary.LittleEndian.AppendUint16(w.bytes, x) }
func (w *writer) put32(x uint32) { w.bytes = binary.LittleEndian.AppendUint32(w.bytes, x) }

// putWord appends a field as wide as an address.
func (w *writer) putWord(x uint64) {
	w.put32(uint32(x))
	if w.wide() {
		w.put32(uint32(x >> 32))
	}
}

func (w *writer) pad(align int) {
	w.bytes = append(w.bytes, make([]byte, -len(w.bytes)&(align-1))...)
}

// addSection starts a section, whose contents the caller then appends.
func (w *writer) addSection(name string, h sectionHeader) {
	const enough = 64 // nothing maps an object, so its offsets need no more
	w.pad(min(h.align, enough))
	h.name, h.offset = w.sectionNames.add(name), int64(len(w.bytes))
	w.sections = append(w.sections, h)
}

// finish adds the sections' names and headers, and fills in the file's header.
func (w *writer) finish(kind elf.Type, entry int64, segments []Segment) []byte {
	w.addSection(".shstrtab", sectionHeader{kind: elf.SHT_STRTAB, align: 1})
	w.sections[len(w.sections)-1].size = int64(len(w.sectionNames))
	w.bytes = append(w.bytes, w.sectionNames...)

	w.pad(w.isa.PointerSize)
	headers := len(w.bytes)
	for _, h := range w.sections {
		w.put32(h.name)
		w.put32(uint32(h.kind))
		w.putWord(h.flags)
		w.putWord(uint64(h.address))
		w.putWord(uint64(h.offset))
		w.putWord(uint64(h.size))
		w.put32(h.link)
		w.put32(h.info)
		w.putWord(uint64(h.align))
		w.putWord(uint64(h.entrySize))
	}
	file := w.bytes
	w.bytes = file[:0]
	w.putFileHeader(kind, entry, len(segments), headers)
	for _, s := range segments {
		w.putSegment(s)
	}
	return file
}

func (w *writer) putFileHeader(kind elf.Type, entry int64, segments, sectionHeaders int) {
	class := elf.ELFCLASS32
	if w.wide() {
		class = elf.ELFCLASS64
	}
	w.bytes = append(w.bytes, elf.ELFMAG...)
	w.bytes = append(w.bytes, byte(class), byte(elf.ELFDATA2LSB), byte(elf.EV_CURRENT), byte(w.osABI))
	w.pad(elf.EI_NIDENT)
	w.put16(uint16(kind))
	w.put16(w.isa.Machine)
	w.put32(uint32(elf.EV_CURRENT))
	w.putWord(uint64(entry))
	w.putWord(uint64(min(segments, 1) * w.fileHeaderSize()))
	w.putWord(uint64(sectionHeaders))
	w.put32(w.isa.ELFFlags)
	w.put16(uint16(w.fileHeaderSize()))
	w.put16(uint16(min(segments, 1) * w.segmentHeaderSize()))
	w.put16(uint16(segments))
	w.put16(uint16(w.sectionHeaderSize()))
	w.put16(uint16(len(w.sections)))
	w.put16(uint16(len(w.sections) - 1))
}
