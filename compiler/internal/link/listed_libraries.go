package link

import (
	"cmp"
	goelf "debug/elf"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// ReadStubs returns a target's shared libraries, of which a table, as
// docs/linking.md describes it, gives only the symbols.
func ReadStubs(text, triple string) (libraries []*elf.File, err error) {
	text, ok := strings.CutPrefix(text, "ccc-stubs 1\ntargets ")
	targets, text, _ := strings.Cut(text, "\nlibrary ")
	column := slices.Index(strings.Fields(targets), triple)
	if !ok || column < 0 {
		return nil, errors.New("it is no table of version 1 for this target")
	}
	for part := range strings.SplitSeq(text, "\nlibrary ") {
		name, lines, _ := strings.Cut(part, "\n")
		if file := readListedLibrary(name, lines, column); len(file.Symbols) > 1 {
			libraries = append(libraries, file)
		}
	}
	return libraries, nil
}

func readListedLibrary(name, lines string, column int) *elf.File {
	room := 1 + strings.Count(lines, " ")
	file := &elf.File{Type: goelf.ET_DYN, SOName: name, Symbols: make([]asm.Symbol, 1, room), Versions: make([]elf.Version, 1, room)}
	var version string
	add := func(name string, binding asm.Binding, kind asm.SymbolType, section int32) *asm.Symbol {
		file.Symbols = append(file.Symbols, asm.Symbol{SymbolInfo: asm.SymbolInfo{Binding: binding, Type: kind}, Name: name, Section: section})
		file.Versions = append(file.Versions, elf.Version{Name: version})
		return &file.Symbols[len(file.Symbols)-1]
	}
	places := map[string]int64{} // by the first name of a variable
	for line := range strings.SplitSeq(lines, "\n") {
		switch keyword, rest, _ := strings.Cut(line, " "); {
		case keyword == "versions":
			version = strings.Fields(rest)[column]
		case version == "-":
		case keyword == "refers":
			add(rest, asm.Weak, asm.NoType, asm.UndefinedSection)
		case keyword == "functions":
			for name := range strings.SplitSeq(rest, " ") {
				add(name, asm.Global, asm.FuncType, 1)
			}
		case keyword == "variable":
			words := tokens(strings.Fields(rest))
			number := func() int64 {
				n, _ := strconv.ParseInt(words.next(), 10, 32) // the table is the compiler's own
				return n
			}
			// Aliases share an address, whose low bits tell the alignment.
			s := add(words.next(), asm.Global, asm.ObjectType, 1)
			size, align := number(), number()
			first := cmp.Or(words.next(), s.Name)
			if places[first] == 0 {
				places[first] = int64(len(places))<<8 + align
			}
			s.Size, s.Value = size, places[first]
		}
	}
	return file
}
