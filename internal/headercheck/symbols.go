package headercheck

import (
	"context"
	"debug/elf"
	"fmt"
	"strings"

	"github.com/ccc/ccc/internal/oracle"
)

// glibcMinor is the version, 2.x, that the bundled headers describe.
const glibcMinor = 34

// symbolsTooNew names the symbols that object needs and glibc 2.34 lacks. The
// installed glibc may be newer, but it keeps every version of every symbol.
func symbolsTooNew(ctx context.Context, target oracle.Target, object string) ([]string, error) {
	// Linking fails if a symbol is missing altogether, and settles those of libc_nonshared.a.
	linked := object + ".so"
	if _, err := target.GCC("-shared", "-Wl,-z,defs", "-o", linked, object, "-lm").Check(ctx); err != nil {
		return nil, err
	}
	oldEnough := map[string]bool{}
	for _, library := range []string{"libc.so.6", "libm.so.6"} {
		run, err := target.GCC("-print-file-name=" + library).Check(ctx)
		if err != nil {
			return nil, err
		}
		offered, err := dynamicSymbols(strings.TrimSpace(string(run.Stdout)))
		if err != nil {
			return nil, err
		}
		for _, symbol := range offered {
			if !tooNew(symbol) {
				oldEnough[symbol.Name] = true
			}
		}
	}
	needed, err := dynamicSymbols(linked)
	var findings []string
	for _, symbol := range needed {
		if tooNew(symbol) && !oldEnough[symbol.Name] {
			findings = append(findings, symbol.Name+": needs "+symbol.Version)
		}
	}
	return findings, err
}

func tooNew(symbol elf.Symbol) bool {
	var minor int
	_, err := fmt.Sscanf(symbol.Version, "GLIBC_2.%d", &minor)
	return err == nil && minor > glibcMinor
}

func dynamicSymbols(library string) ([]elf.Symbol, error) {
	file, err := elf.Open(library)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // only read
	return file.DynamicSymbols()
}
