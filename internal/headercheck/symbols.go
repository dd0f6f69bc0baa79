package headercheck

import (
	"context"
	"debug/elf"
	"fmt"

	"github.com/ccc/ccc/internal/oracle"
)

// symbolsTooNew names the symbols that object needs and the oldest glibc lacks.
func symbolsTooNew(ctx context.Context, target oracle.Target, object string) ([]string, error) {
	// Linking fails if a symbol is missing altogether, and settles those of libc_nonshared.a.
	linked := object + ".so"
	if _, err := target.GCC("-shared", "-Wl,-z,defs", "-o", linked, object, "-lm").Check(ctx); err != nil {
		return nil, err
	}
	oldEnough := map[string]bool{}
	for _, library := range []string{"libc.so.6", "libm.so.6"} {
		offered, err := target.Library(ctx, library)
		if err != nil {
			return nil, err
		}
		for _, symbol := range offered.Symbols {
			if !tooNew(symbol) {
				oldEnough[symbol.Name] = true
			}
		}
	}
	needed, err := oracle.ReadLibrary(linked)
	var findings []string
	for _, symbol := range needed.Symbols {
		if tooNew(symbol) && !oldEnough[symbol.Name] {
			findings = append(findings, symbol.Name+": needs "+symbol.Version)
		}
	}
	return findings, err
}

func tooNew(symbol elf.Symbol) bool {
	var minor int
	_, err := fmt.Sscanf(symbol.Version, "GLIBC_2.%d", &minor)
	return err == nil && minor > oracle.GlibcMinor
}
