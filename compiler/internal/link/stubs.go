package link

import (
	goelf "debug/elf"
	"errors"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// ReadStubs returns shared libraries of which a table, as docs/linking.md
// describes it, gives only the symbols.
func ReadStubs(text string) (libraries []*elf.File, err error) {
	text, ok := strings.CutPrefix(text, "ccc-stubs 1\nlibrary ")
	if !ok {
		return nil, errors.New("it is no table of symbols of version 1")
	}
	for part := range strings.SplitSeq(text, "\nlibrary ") {
		name, lines, _ := strings.Cut(part, "\n")
		libraries = append(libraries, readStubLibrary(name, lines))
	}
	return libraries, nil
}

func readStubLibrary(name, lines string) *elf.File {
	room := 1 + strings.Count(lines, " ")
	file := &elf.File{Type: goelf.ET_DYN, SOName: name, Symbols: make([]asm.Symbol, 1, room), Versions: make([]elf.Version, 1, room)}
	var version string
	add := func(name string, binding asm.Binding, kind asm.SymbolType, section int32) *asm.Symbol {
		file.Symbols = append(file.Symbols, asm.Symbol{SymbolInfo: asm.SymbolInfo{Binding: binding, Type: kind}, Name: name, Section: section})
		file.Versions = append(file.Versions, elf.Version{Name: version})
		return &file.Symbols[len(file.Symbols)-1]
	}
	for line := range strings.SplitSeq(lines, "\n") {
		switch keyword, rest, _ := strings.Cut(line, " "); keyword {
		case "version":
			version = rest
		case "refers":
			add(rest, asm.Weak, asm.NoType, asm.UndefinedSection)
		case "functions":
			for name := range strings.SplitSeq(rest, " ") {
				add(name, asm.Global, asm.FuncType, 1)
			}
		case "variable":
			words := tokens(strings.Fields(rest))
			number := func() int64 {
				n, _ := strconv.ParseInt(words.next(), 10, 32) // the table is the compiler's own
				return n
			}
			// Aliases share an address, whose low bits tell the alignment.
			s := add(words.next(), asm.Global, asm.ObjectType, 1)
			s.Size, s.Value = number(), number()+number()<<8
		}
	}
	return file
}
