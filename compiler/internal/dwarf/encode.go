package dwarf

import (
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// encoder builds the entries of .debug_info. An entry is begun, given its attributes
// and ended; its abbreviation follows from the calls, and is shared with all like it.
type encoder struct {
	names       *asm.Names
	pointerSize int

	info   []byte
	fields []field // in order

	// The entry in progress.
	shape      []byte // its abbreviation, without the code
	values     []byte
	firstField int

	abbreviations []byte
	codes         map[string]uint64 // by shape

	strings      []string
	stringLabels map[string]asm.Sym
}

// field is a stretch of info whose value is not known yet.
type field struct {
	offset int
	size   int
	thread bool    // it is the offset of Sym in its thread-local block
	entry  entryID // if set, it is the offset of that entry
	asm.Expr
}

// entryID names an entry that others refer to, perhaps before it is written. The
// zero entryID is none, which as a type is void.
type entryID int32

func (e *encoder) begin(t tag, hasChildren bool) {
	e.shape, e.values, e.firstField = append(e.shape[:0], byte(t), 0), e.values[:0], len(e.fields)
	if hasChildren {
		e.shape[1] = 1
	}
}

func (e *encoder) end() {
	code := e.codes[string(e.shape)]
	if code == 0 {
		code = uint64(len(e.codes) + 1)
		e.codes[string(e.shape)] = code
		e.abbreviations = append(append(binary.AppendUvarint(e.abbreviations, code), e.shape...), 0, 0)
	}
	e.info = binary.AppendUvarint(e.info, code)
	for i := e.firstField; i < len(e.fields); i++ {
		e.fields[i].offset += len(e.info)
	}
	e.info = append(e.info, e.values...)
}

func (e *encoder) endChildren() { e.info = append(e.info, 0) }

func (e *encoder) attribute(a attribute, f form) {
	e.shape = append(binary.AppendUvarint(e.shape, uint64(a)), byte(f))
}

func (e *encoder) addField(f field) {
	f.offset = len(e.values)
	e.fields, e.values = append(e.fields, f), append(e.values, make([]byte, f.size)...)
}

// flag adds the attribute if it holds.
func (e *encoder) flag(a attribute, holds bool) {
	if holds {
		e.attribute(a, formFlagPresent)
	}
}

func (e *encoder) unsigned(a attribute, n uint64) {
	e.attribute(a, formUnsigned)
	e.values = binary.AppendUvarint(e.values, n)
}

func (e *encoder) signed(a attribute, n int64) {
	e.attribute(a, formSigned)
	e.values = asm.AppendSLEB(e.values, n)
}

// text adds the attribute unless s is empty. Long strings go to .debug_str, where
// all their uses share them.
func (e *encoder) text(a attribute, s string) {
	const longestInPlace = 7
	switch {
	case s == "":
	case len(s) <= longestInPlace:
		e.attribute(a, formString)
		e.values = append(append(e.values, s...), 0)
	default:
		if e.stringLabels[s] == 0 {
			e.strings, e.stringLabels[s] = append(e.strings, s), e.names.NewLabel()
		}
		e.word(a, formStringOffset, asm.Expr{Sym: e.stringLabels[s]})
	}
}

// word adds an attribute whose value the assembler or the linker works out.
func (e *encoder) word(a attribute, f form, x asm.Expr) {
	e.attribute(a, f)
	if f == formAddress {
		e.addField(field{size: e.pointerSize, Expr: x})
	} else {
		e.addField(field{size: 4, Expr: x})
	}
}

// reference adds the attribute unless id is none.
func (e *encoder) reference(a attribute, id entryID) {
	if id != 0 {
		e.attribute(a, formReference)
		e.addField(field{size: 4, entry: id})
	}
}

// expression adds the attribute unless it has no operations.
func (e *encoder) expression(a attribute, operations []byte) {
	if len(operations) > 0 {
		e.attribute(a, formExpression)
		e.values = append(binary.AppendUvarint(e.values, uint64(len(operations))), operations...)
	}
}

// staticLocation says that the entry's variable is the symbol.
func (e *encoder) staticLocation(s asm.Sym) {
	e.attribute(atLocation, formExpression)
	e.values = append(e.values, byte(1+e.pointerSize), opAddress)
	e.addField(field{size: e.pointerSize, Expr: asm.Expr{Sym: s}})
}

// threadLocation is staticLocation for a thread-local symbol.
func (e *encoder) threadLocation(s asm.Sym) {
	e.attribute(atLocation, formExpression)
	e.values = append(e.values, 1+4+1, opConst4)
	e.addField(field{size: 4, thread: true, Expr: asm.Expr{Sym: s}})
	e.values = append(e.values, opThreadAddress)
}

// writeInfo hands info to the sink, given the offset of each entry that has an id.
func (e *encoder) writeInfo(sink asm.Sink, offsets []uint32) {
	written := 0
	for _, f := range e.fields {
		if f.entry != 0 {
			binary.LittleEndian.PutUint32(e.info[f.offset:], offsets[f.entry])
			continue
		}
		sink.Bytes(e.info[written:f.offset])
		if written = f.offset + f.size; f.thread {
			sink.ThreadOffset(f.Sym)
		} else {
			sink.Word(f.size, f.Expr)
		}
	}
	sink.Bytes(e.info[written:])
}

func (e *encoder) writeStrings(sink asm.Sink) {
	var buffer []byte
	for _, s := range e.strings {
		buffer = append(append(buffer[:0], s...), 0)
		sink.Label(e.stringLabels[s])
		sink.Bytes(buffer)
	}
}
