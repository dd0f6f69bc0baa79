package compiler_test

import (
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

// On i686 the headers get their 64-bit types from predefined macros that say "long long".
func TestPedanticSparesSystemHeaders(t *testing.T) {
	for source, want := range map[string]int{
		"#include <stdint.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <math.h>\nint64_t x;\n": 0,
		"long long x;\n": 1,
	} {
		result, err := compiler.New(targets.All()...).Run(t.Context(), compiler.Job{
			Args:  []string{"--target=i686-linux-gnu", "-std=c89", "-pedantic-errors", "-fsyntax-only", "a.c"},
			Files: vfs.Memory{"a.c": []byte(source)},
		})
		if err != nil || result.ExitCode != want {
			t.Errorf("%q: exit code %d, want %d: %v\n%s", source, result.ExitCode, want, err, result.Stderr)
		}
	}
}
