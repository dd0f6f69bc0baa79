package link

import (
	goelf "debug/elf"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

func segmentFlags(o *output) goelf.ProgFlag {
	switch {
	case o.rank < rankCode:
		return goelf.PF_R
	case o.rank == rankCode:
		return goelf.PF_R | goelf.PF_X
	}
	return goelf.PF_R | goelf.PF_W
}

// place gives the sections their addresses and offsets, after room for so many
// program headers, and makes the segments.
func (l *linker) place(headers int) {
	if !l.isMovable() {
		l.origin.address = l.ImageBase
	}
	fileHeader, programHeaders := elf.HeaderSizes(l.isa, headers)
	offset := fileHeader + programHeaders
	address := l.origin.address + offset
	loads := []elf.Segment{{Type: goelf.PT_LOAD, Flags: goelf.PF_R, Address: l.origin.address, FileSize: offset, MemorySize: offset, Align: l.PageSize}}
	previous := rankInterpreter
	for _, o := range l.outputs {
		align := o.Align
		switch {
		case o.rank == rankUnloaded:
			o.Offset = abi.AlignUp(offset, min(align, 64))
			offset = min(o.Offset+o.Size, maxImageSize)
			continue
		case o.rank > rankRelocated && previous <= rankRelocated && !l.NoRelRO:
			align = max(align, int(l.PageSize))
		case previous < rankThreadData && o.Flags&asm.ThreadLocal != 0:
			align = l.threadAlign()
		}
		previous = o.rank
		load := &loads[len(loads)-1]
		if flags := segmentFlags(o); flags != load.Flags {
			// The same bytes of the file may be mapped twice, with different rights.
			address = abi.AlignUp(abi.AlignUp(address, int(l.PageSize))+offset%l.PageSize, align)
			offset += (address - offset) & (l.PageSize - 1)
			loads = append(loads, elf.Segment{Type: goelf.PT_LOAD, Flags: flags, Address: address, Offset: offset, Align: l.PageSize})
			load = &loads[len(loads)-1]
		}
		o.Address = abi.AlignUp(address, align)
		o.Offset = load.Offset + o.Address - load.Address
		if o.rank != rankThreadZeros {
			address = min(o.Address+o.Size, maxImageSize+1)
			load.MemorySize = address - load.Address
		}
		if o.Kind != asm.NoBits {
			offset, load.FileSize = o.Offset+o.Size, load.MemorySize
		}
		loads[0].Align = max(loads[0].Align, int64(o.Align)) // by which loaders align the whole image
	}
	l.fileSize = offset
	l.makeSegments(loads, fileHeader, programHeaders)
}

func (l *linker) threadAlign() (align int) {
	for _, o := range l.outputs {
		if o.Flags&asm.ThreadLocal != 0 {
			align = max(align, o.Align)
		}
	}
	return align
}

// span returns a segment over the sections that pass a test, and whether there are any.
func (l *linker) span(kind goelf.ProgType, flags goelf.ProgFlag, test func(*output) bool) (s elf.Segment, ok bool) {
	for _, o := range l.outputs {
		if !test(o) {
			continue
		}
		if !ok {
			s, ok = elf.Segment{Type: kind, Flags: flags, Address: o.Address, Offset: o.Offset}, true
		}
		s.MemorySize, s.Align = max(s.MemorySize, o.Address+o.Size-s.Address), max(s.Align, int64(o.Align))
		if o.Kind != asm.NoBits {
			s.FileSize = o.Address + o.Size - s.Address
		}
	}
	return s, ok
}

func (l *linker) makeSegments(loads []elf.Segment, fileHeader, programHeaders int64) {
	l.segments = nil
	add := func(kind goelf.ProgType, flags goelf.ProgFlag, test func(*output) bool) *elf.Segment {
		s, ok := l.span(kind, flags, test)
		if !ok {
			return &s
		}
		l.segments = append(l.segments, s)
		return &l.segments[len(l.segments)-1]
	}
	named := func(name string) func(*output) bool { return func(o *output) bool { return o.Name == name } }

	l.segments = append(l.segments, elf.Segment{
		Type: goelf.PT_PHDR, Flags: goelf.PF_R, Address: l.origin.address + fileHeader, Offset: fileHeader,
		FileSize: programHeaders, MemorySize: programHeaders, Align: l.word,
	})
	add(goelf.PT_INTERP, goelf.PF_R, named(".interp"))
	l.segments = append(l.segments, loads...)
	add(goelf.PT_DYNAMIC, goelf.PF_R|goelf.PF_W, named(".dynamic"))
	for _, o := range l.outputs {
		if o.rank == rankNote {
			add(goelf.PT_NOTE, goelf.PF_R, named(o.Name))
		}
	}
	l.tls = *add(goelf.PT_TLS, goelf.PF_R, func(o *output) bool { return o.rank == rankThreadData || o.rank == rankThreadZeros })
	add(goelf.PT_GNU_EH_FRAME, goelf.PF_R, named(".eh_frame_hdr"))

	stack := elf.Segment{Type: goelf.PT_GNU_STACK, Flags: goelf.PF_R | goelf.PF_W, MemorySize: l.StackSize, Align: abi.MaxAlign}
	if l.ExecutableStack {
		stack.Flags |= goelf.PF_X
	}
	l.segments = append(l.segments, stack)
	if !l.NoRelRO {
		relro := add(goelf.PT_GNU_RELRO, goelf.PF_R, func(o *output) bool { return o.rank == rankThreadData || o.rank == rankRelocated })
		relro.Align = 1
		if l.lastLoaded().rank > rankRelocated { // loaders protect only whole pages, and place has left room
			relro.MemorySize = abi.AlignUp(relro.Address+relro.MemorySize, int(l.PageSize)) - relro.Address
		}
	}
}
