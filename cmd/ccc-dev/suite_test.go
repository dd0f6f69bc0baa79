package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// faultyCompiler is gcc, except that it defines FAULTY and crashes on one file.
const faultyCompiler = `#!/bin/sh
case "$*" in *crashes.c*) echo "fault in pass gvn" >&2; exit 4;; esac
target=${1#--target=}
shift
exec "$target-gcc" -DFAULTY "$@"
`

// writeSuite writes faultyCompiler and one program for each entry, whose text only that compiler sees.
func writeSuite(t *testing.T, faults map[string]string) (dir, compiler string) {
	oracle.Targets()[0].Require(t)
	t.Setenv("CCC_DEV_CACHE", t.TempDir())
	dir = t.TempDir()
	files := map[string]string{"cc": faultyCompiler}
	for name, fault := range faults {
		files[name+".c"] = "#include <stdio.h>\nint main(void) {\n#ifdef FAULTY\n" + fault + "\n#endif\nputs(\"a\"); return 7; }\n"
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return dir, filepath.Join(dir, "cc")
}

func expectOutput(t *testing.T, args []string, wantError bool, parts ...string) {
	t.Helper()
	var out strings.Builder
	if err := dispatch(t.Context(), args, &out); (err != nil) != wantError {
		t.Errorf("the error is %v", err)
	}
	for _, part := range parts {
		if !strings.Contains(out.String(), part) {
			t.Errorf("the output lacks %q:\n%s", part, &out)
		}
	}
}

func TestSuiteTellsOutcomesApart(t *testing.T) {
	dir, compiler := writeSuite(t, map[string]string{
		"passes":   "",
		"refuses":  "#error unsupported",
		"crashes":  "",
		"unlinked": "void missing(void); missing();",
		"status":   `puts("a"); return 8;`,
		"output":   `puts("a");`,
		"endless":  "for (;;) {}",
		"invalid":  "#else\n#error no C at all",
		"aborts":   "#else\n__builtin_abort();",
	})
	for range 2 { // the second time from the cache
		expectOutput(t, []string{"suite", "--cc", compiler, "--ccc-flags=", "-O0", "--timeout=2s", dir}, true,
			"refuses [x86_64/O0] refused: refuses.c:4:2: error: #error unsupported",
			"crashes [x86_64/O0] fault in ccc: fault in pass gvn",
			"unlinked [x86_64/O0] link failure:",
			"status [x86_64/O0] wrong result: exit status 8, want 7",
			`output [x86_64/O0] wrong result: line 2 is "a\n", want ""`,
			"endless [x86_64/O0] timeout",
			"1 of 7 pass, 1 fault in ccc, 1 link failure, 1 refused, 1 timeout, 2 wrong result (2 more fail for gcc)")
	}
}

func TestSuiteAssembles(t *testing.T) {
	dir, compiler := writeSuite(t, map[string]string{"passes": "", "garbled": `__asm__("no_such_instruction");`})
	args := []string{"suite", "--cc", compiler, "--ccc-flags=", "--assemble", dir}
	expectOutput(t, args, true, "garbled [x86_64/O0 x86_64/O2] bad assembly")
	expectOutput(t, append(args, "--match=pass"), false, "x86_64/O2   1 of 1 pass")
}
