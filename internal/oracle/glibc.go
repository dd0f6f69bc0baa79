package oracle

import (
	"cmp"
	"context"
	"debug/elf"
	"strings"
)

// GlibcMinor is the oldest glibc, 2.x, that ccc's programs run on. The installed one may be newer,
// but it keeps every version of every symbol.
const GlibcMinor = 34

// Library is what a shared library offers and needs.
type Library struct {
	Symbols []elf.Symbol // the dynamic ones, undefined ones included
	Needed  []string
}

// Library reads one of the target's installed libraries, such as "libc.so.6".
func (t Target) Library(ctx context.Context, name string) (Library, error) {
	found, err := t.GCC("-print-file-name=" + name).Check(ctx)
	if err != nil {
		return Library{}, err
	}
	return ReadLibrary(strings.TrimSpace(string(found.Stdout)))
}

// ReadLibrary reads the shared library at path.
func ReadLibrary(path string) (Library, error) {
	file, err := elf.Open(path)
	if err != nil {
		return Library{}, err
	}
	symbols, errSymbols := file.DynamicSymbols()
	needed, errNeeded := file.ImportedLibraries()
	return Library{symbols, needed}, cmp.Or(errSymbols, errNeeded, file.Close())
}
