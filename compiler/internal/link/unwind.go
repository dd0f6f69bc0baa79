package link

import (
	"cmp"
	"errors"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/elf"
)

const unwindSection = ".eh_frame"

// unwinding is the state for the table by which an unwinder finds a function's record.
type unwinding struct {
	unwindRecords []unwindRecord
	unwindIndex   *chunk
}

// unwindRecord is the record of one function, and the relocation that names that.
type unwindRecord struct {
	chunk    *chunk
	offset   int64
	function asm.Reloc
}

func byOffset(a, b asm.Reloc) int { return cmp.Compare(a.Offset, b.Offset) }

// trimUnwindRecords leaves out the records of dropped functions, and the marks
// that end a table, so that all objects' records make one.
func (l *linker) trimUnwindRecords() {
	l.eachChunk(func(c *chunk) {
		if c.Name == unwindSection && !l.trim(c) {
			l.fail(diag.DamagedInput, c.object.name, errors.New("its unwind table is damaged"))
		}
	})
	if len(l.unwindRecords) == 0 || l.Kind == Relocatable {
		return
	}
	l.addChunk(asm.SectionInfo{Name: unwindSection, Kind: asm.ProgBits, Flags: asm.Allocated}, 4, 4, nil)
	info := asm.SectionInfo{Name: ".eh_frame_hdr", Kind: asm.ProgBits, Flags: asm.Allocated}
	l.unwindIndex = l.addChunk(info, 4, int64(12+8*len(l.unwindRecords)), l.fillUnwindIndex)
}

// trim does that for one chunk, and reports whether it is well formed.
func (l *linker) trim(c *chunk) bool {
	const headSize = 8 // a length, then the distance back to the common record, or zero in that
	data, relocs := c.Data, c.Relocs
	c.Data, c.Relocs, c.Align = make([]byte, 0, len(data)), nil, 4
	commonRecords := map[int64]int64{} // from the old offset to the new
	for offset, size := int64(0), int64(0); offset+4 <= int64(len(data)); offset += size {
		if size = 4 + asm.WordAt(data[offset:][:4]); size == 4 {
			break
		}
		if size < headSize || size > int64(len(data))-offset || size%4 != 0 {
			return false
		}
		count, _ := slices.BinarySearchFunc(relocs, asm.Reloc{Offset: offset + size}, byOffset)
		own, back, moved := relocs[:count], asm.WordAt(data[offset+4:][:4]), int64(len(c.Data))
		relocs = relocs[count:]
		if back == 0 {
			commonRecords[offset] = moved
		} else if len(own) == 0 || !c.object.symbols[own[0].Symbol].isLiveIn(c.object) {
			continue
		}
		c.Data = append(c.Data, data[offset:offset+size]...)
		if back != 0 {
			common, ok := commonRecords[offset+4-back]
			if !ok {
				return false
			}
			asm.PutWord(c.Data[moved+4:][:4], moved+4-common)
			l.unwindRecords = append(l.unwindRecords, unwindRecord{c, moved, own[0]})
		}
		for _, r := range own {
			if r.Offset+int64(l.Rule(r.Type, data, r.Offset).Size) > offset+size {
				return false
			}
			r.Offset += moved - offset
			c.Relocs = append(c.Relocs, r)
		}
	}
	c.Size = int64(len(c.Data))
	return true
}

func (s *symbol) isLiveIn(o *object) bool { return s.chunk != nil && s.chunk.live && s.object == o }

func (l *linker) fillUnwindIndex() []byte {
	const version, relative32, unsigned32, fromIndex32 = 1, 0x1b, 0x03, 0x3b
	base := l.unwindIndex.address
	rows := make([][2]int64, len(l.unwindRecords))
	for i, r := range l.unwindRecords {
		function := r.chunk.object.symbols[r.function.Symbol].ownAddress() + r.function.Addend
		rows[i] = [2]int64{function - base, r.chunk.address + r.offset - base}
	}
	slices.SortStableFunc(rows, func(a, b [2]int64) int { return cmp.Compare(a[0], b[0]) })
	t := elf.NewTable(l.isa)
	t.Put32(version|relative32<<8|unsigned32<<16|fromIndex32<<24, uint32(l.unwindRecords[0].chunk.output.Address-base-4), uint32(len(rows)))
	for _, row := range rows {
		t.Put32(uint32(row[0]), uint32(row[1]))
	}
	return t.Bytes()
}
