// Package dwarf writes debug information in DWARF 4, through an asm.Sink so that
// assembly text and objects agree.
//
// Lowering takes [Notes] on the source's objects. The blocks and inlined calls around
// an instruction come with its position (see [diag.Nests]), so no pass knows of
// debug information, and it cannot change the code.
package dwarf

import (
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// Config says what is to be described.
type Config struct {
	*Notes
	Sources *diag.Sources
	ISA     *asm.ISA
	File    string              // the name of the source
	MapPath func(string) string // rewrites the names of files and folders
}

// Writer describes one translation unit.
type Writer struct {
	Config
	encoder
	typeTable
	scopeTree
	module *ir.Module
	sink   asm.Sink

	fileNumbers map[string]int32
	offsets     []uint32 // by entryID

	inlined []ir.SymbolID // the functions that were inlined somewhere
	origins map[ir.SymbolID]entryID

	code   []span // of the functions so far
	ranges []span // lists, each ended by the zero span

	abbreviationsLabel, linesLabel, rangesLabel, codeLabel asm.Sym
}

// span is the code between two labels.
type span struct{ start, end asm.Sym }

// NewWriter begins the description of module. An ir.SymbolID must be its own asm.Sym.
func NewWriter(config Config, module *ir.Module, names *asm.Names, sink asm.Sink) *Writer {
	w := &Writer{
		Config: config, module: module, sink: sink,
		encoder: encoder{
			names: names, pointerSize: config.ISA.PointerSize,
			codes: map[string]uint64{}, stringLabels: map[string]asm.Sym{},
		},
		typeTable:   newTypeTable(),
		scopeTree:   scopeTree{byNest: map[scopeKey]int32{}},
		fileNumbers: map[string]int32{}, offsets: []uint32{0}, origins: map[ir.SymbolID]entryID{},

		abbreviationsLabel: names.NewLabel(), linesLabel: names.NewLabel(),
		rangesLabel: names.NewLabel(), codeLabel: names.NewLabel(),
	}
	w.fileNumber(w.File)

	w.values = []byte{0, 0, 0, 0, version, 0} // the length comes last
	w.addField(field{size: 4, Expr: asm.Expr{Sym: w.abbreviationsLabel}})
	w.info = append(append(w.info, w.values...), byte(w.pointerSize))

	w.begin(tagUnit, true)
	w.text(atProducer, "ccc")
	w.unsigned(atLanguage, languageC99)
	w.text(atName, w.MapPath(w.File))
	w.text(atFolder, w.MapPath("."))
	w.word(atLowPC, formAddress, asm.Expr{}) // the base of all ranges
	w.word(atRanges, formSectionOffset, asm.Expr{Sym: w.codeLabel})
	w.word(atLineTable, formSectionOffset, asm.Expr{Sym: w.linesLabel})
	w.end()
	return w
}

// Finish describes the globals and all that the functions referred to, and writes the sections.
func (w *Writer) Finish() {
	for _, o := range w.Source.Globals {
		if o.Name != "" && o.Owner == nil && !o.IsFunction() && w.Symbols[o.Index] != 0 {
			w.variable(tagVariable, o, nil)
		}
	}
	for _, symbol := range w.inlined {
		w.abstractFunction(symbol)
	}
	w.writeTypes()
	w.endChildren()
	binary.LittleEndian.PutUint32(w.info, uint32(len(w.info)-4))

	w.sink.Section(asm.NamedSection(".debug_info"))
	w.writeInfo(w.sink, w.offsets)
	w.sink.Section(asm.NamedSection(".debug_abbrev"))
	w.sink.Label(w.abbreviationsLabel)
	w.sink.Bytes(append(w.abbreviations, 0))
	w.sink.Section(asm.NamedSection(".debug_ranges"))
	w.writeRanges(w.rangesLabel, w.ranges)
	w.writeRanges(w.codeLabel, append(w.code, span{}))
	w.sink.Section(asm.SectionInfo{Name: ".debug_str", Kind: asm.ProgBits, Flags: asm.Merged | asm.Strings, EntrySize: 1})
	w.writeStrings(w.sink)
	w.sink.Section(asm.LineSection)
	w.sink.Label(w.linesLabel)
}

func (w *Writer) writeRanges(label asm.Sym, spans []span) {
	w.sink.Label(label)
	for _, s := range spans {
		w.sink.Word(w.pointerSize, asm.Expr{Sym: s.start})
		w.sink.Word(w.pointerSize, asm.Expr{Sym: s.end})
	}
}

func (w *Writer) newEntryID() entryID {
	w.offsets = append(w.offsets, 0)
	return entryID(len(w.offsets) - 1)
}

// place gives the id to the next entry.
func (w *Writer) place(id entryID) { w.offsets[id] = uint32(len(w.info)) }

func (w *Writer) fileNumber(name string) int32 {
	if w.fileNumbers[name] == 0 {
		w.fileNumbers[name] = int32(len(w.fileNumbers) + 1)
		w.sink.SourceFile(len(w.fileNumbers), w.MapPath(name))
	}
	return w.fileNumbers[name]
}

// position adds the file and line of pos as two attributes.
func (w *Writer) position(fileAttribute, lineAttribute attribute, pos diag.Pos) {
	if file, line := w.Sources.Line(pos); line > 0 {
		w.unsigned(fileAttribute, uint64(w.fileNumber(file)))
		w.unsigned(lineAttribute, uint64(line))
	}
}

// identify adds the attributes that functions and variables have in common.
func (w *Writer) identify(o *tree.Object) {
	w.text(atName, o.Name)
	w.position(atDeclFile, atDeclLine, o.Pos)
	w.flag(atExternal, o.Linkage == tree.External)
}
