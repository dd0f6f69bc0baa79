package link

import (
	"cmp"
	goelf "debug/elf"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/elf"
)

const (
	writable   = asm.Allocated | asm.Writable
	executable = asm.Allocated | asm.Executable
)

var zeroSection = asm.SectionInfo{Name: ".bss", Kind: asm.NoBits, Flags: writable}

// layout is where everything goes.
type layout struct {
	own        []*chunk // those that the linker makes
	outputs    []*output
	byOutput   map[string]*output
	segments   []elf.Segment
	tls        elf.Segment
	fileSize   int64
	origin     chunk // stands for the whole image, in the symbols that the linker defines
	boundaries []boundary
}

// output is a section of the output.
type output struct {
	elf.PlacedSection
	chunks []*chunk
	number int32
	rank   rank
}

// rank orders the sections. Those from one comment to the next share a segment.
type rank uint8

const (
	// Read-only.
	rankInterpreter rank = iota
	rankNote
	rankReadOnly

	// Executable.
	rankCode

	// Writable; up to rankRelocated only until the loader is done.
	rankThreadData
	rankThreadZeros
	rankRelocated
	rankData
	rankZeros

	// Not loaded.
	rankUnloaded
)

// gathered lists the sections that take in those whose names go on after a dot.
var gathered = [...]string{
	".text", ".rodata", ".data.rel.ro", ".data", ".bss", ".tdata", ".tbss", ".init_array", ".fini_array",
	".gcc_except_table", ".srodata", ".sdata", ".sbss",
}

func outputName(name string) string {
	for _, prefix := range gathered {
		if rest, ok := strings.CutPrefix(name, prefix); ok && (rest == "" || rest[0] == '.') {
			return prefix
		}
	}
	return name
}

func rankOf(s *asm.SectionInfo) rank {
	switch {
	case s.Flags&asm.Allocated == 0:
		return rankUnloaded
	case s.Flags&asm.ThreadLocal != 0 && s.Kind == asm.NoBits:
		return rankThreadZeros
	case s.Flags&asm.ThreadLocal != 0:
		return rankThreadData
	case s.Kind == asm.NoBits:
		return rankZeros
	case s.Name == ".got" || s.Name == ".dynamic" || s.Name == ".data.rel.ro" || s.Kind >= asm.InitArray && s.Kind <= asm.PreinitArray:
		return rankRelocated
	case s.Flags&asm.Writable != 0:
		return rankData
	case s.Flags&asm.Executable != 0:
		return rankCode
	case s.Kind == asm.Note:
		return rankNote
	case s.Name == ".interp":
		return rankInterpreter
	}
	return rankReadOnly
}

// addChunk adds a section of the linker's own.
func (l *linker) addChunk(info asm.SectionInfo, align int, size int64, fill func() []byte) *chunk {
	c := &chunk{Section: asm.Section{SectionInfo: info, Align: align, Size: size}, live: true, fill: fill}
	l.own = append(l.own, c)
	return c
}

// gather puts a chunk at the end of the named output section.
func (l *linker) gather(c *chunk, name string) {
	o := l.byOutput[name]
	if o == nil {
		o = &output{PlacedSection: elf.PlacedSection{SectionInfo: asm.SectionInfo{Name: name, Kind: c.Kind, EntrySize: c.EntrySize}}}
		l.byOutput[name], l.outputs = o, append(l.outputs, o)
	}
	if o.Kind == asm.NoBits {
		o.Kind = c.Kind
	}
	if c.object != nil && c.Kind == asm.ProgBits {
		o.EntrySize = 0 // equal entries are not merged
	}
	o.Flags |= c.Flags & (writable | executable | asm.ThreadLocal)
	o.Align, o.chunks, c.output = max(o.Align, c.Align), append(o.chunks, c), o
}

// pack gives the chunks their offsets within o, in place of addresses.
func (o *output) pack() {
	for _, c := range o.chunks {
		c.address = abi.AlignUp(o.Size, c.Align)
		o.Size = min(c.address+c.Size, maxImageSize+1)
	}
}

// priority returns the number in a name such as ".init_array.00101", or one above all.
func priority(c *chunk) int {
	n, err := strconv.Atoi(c.Name[strings.LastIndexByte(c.Name, '.')+1:])
	if err != nil {
		return 1 << 16
	}
	return n
}

const maxImageSize, maxFileSize = 1 << 46, 1 << 30

func (l *linker) layOut() {
	l.eachChunk(func(c *chunk) { l.gather(c, outputName(c.Name)) })
	for _, c := range l.own {
		if c.Size > 0 {
			l.gather(c, c.Name)
		}
	}
	for _, o := range l.outputs {
		o.rank = rankOf(&o.SectionInfo)
		if o.Kind == asm.InitArray || o.Kind == asm.FiniArray {
			slices.SortStableFunc(o.chunks, func(a, b *chunk) int { return priority(a) - priority(b) })
		}
		if strings.HasPrefix(o.Name, ".ctors") || strings.HasPrefix(o.Name, ".dtors") || o.Flags&(writable|executable) == writable|executable {
			l.fail(diag.UnsupportedSection, o.Name, o.chunks[0].object.name)
		}
		o.pack()
	}
	slices.SortStableFunc(l.outputs, func(a, b *output) int { return cmp.Compare(a.rank, b.rank) })

	// The headers come first, and how many there are does not depend on addresses.
	l.place(0)
	l.place(len(l.segments))
	for i, o := range l.outputs {
		o.number = int32(i + 1)
		for _, c := range o.chunks {
			c.address += o.Address
		}
	}
	l.placeBoundaries()
	end := l.lastLoaded().Address + l.lastLoaded().Size
	if l.fileSize > maxFileSize || end > maxImageSize || l.word == 4 && end>>32 != 0 || len(l.outputs) >= int(goelf.SHN_LORESERVE)-3 {
		l.fail(diag.OutputTooLarge, "1 GiB of contents, 65,000 sections, or the target's addresses")
	}
}

func (l *linker) lastLoaded() (last *output) {
	for _, o := range l.outputs {
		if o.rank != rankUnloaded {
			last = o
		}
	}
	return last
}
