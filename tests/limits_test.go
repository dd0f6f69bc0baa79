//go:build linux

package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// chain returns first, and then n lines in which $0 is the number of the line before and $1 that of the line itself.
func chain(first, line string, n int) string {
	var text strings.Builder
	text.WriteString(first + "\n")
	for i := range n {
		text.WriteString(strings.NewReplacer("$0", fmt.Sprint(i), "$1", fmt.Sprint(i+1)).Replace(line) + "\n")
	}
	return text.String()
}

func nest(open, core, close string, n int) string {
	return strings.Repeat(open, n) + core + strings.Repeat(close, n)
}

// TestExtremeInputEndsUnderTwoGigabytes wants the given words in the refusal, or success if there are none.
func TestExtremeInputEndsUnderTwoGigabytes(t *testing.T) {
	const inline = "static inline __attribute__((always_inline)) void f$1(void) { f$0(); f$0(); }"
	for name, c := range map[string]struct{ source, want string }{
		"cycle.c":     {`#include "cycle.c"`, "limit of 200"},
		"tree.c":      {"#if __INCLUDE_LEVEL__ < 99\n#include \"tree.c\"\n#include \"tree.c\"\n#endif", "limit of 524288"},
		"endless.c":   {`#include "/dev/zero"`, "limit of 128 MiB"},
		"embed.c":     {"char a[] = {\n#embed __FILE__\n};" + strings.Repeat(" ", 25<<20), "limit of 24 MiB"},
		"macros.c":    {chain("#define A0 1,", "#define A$1 A$0 A$0", 60) + "int a[] = {A60};", "limit of 33554432"},
		"arguments.c": {"#define D(x) x x\n" + nest("D(", ";", ")", 60), "limit of 12000000"},
		"pastes.c":    {"#define C(x) x##x\n#define D(x) C(x)\nint " + nest("D(", "a", ")", 60) + ";", "limit of 33554432"},
		"nesting.c":   {"int x = " + nest("(", "1", ")", 1_000_000) + ";", "levels deep"},
		"pointers.c":  {chain("typedef int T0;", "typedef T$0 *T$1;", 5000), "limit of 1000 levels"},
		"functions.c": {chain("typedef int T0;", "typedef void (*T$1)(T$0, T$0);", 60), "4194304 parts"},
		"unions.c":    {chain("typedef int T0;", "typedef union { T$0 a, b; } T$1;", 60) + "T60 f(T60 x) { return x; }", "4194304 parts"},
		"inlining.c":  {chain("void f0(void);", inline, 50) + "void g(void) { f50(); }", ""},
		"sparse.c":    {"char a[1 << 30] = {1};", "limit of 512 MiB"},
		"ranges.c":    {"int a[][9999] = {[0 ... 1 << 30] = {[0 ... 9998] = 1}};", "limit of 128 MiB"},
		"absurd.c":    {"int a[1UL << 62];", "maximum object size"},
		"frame.c":     {"void g(void *); void f(void) { char a[1L << 40]; g(a); }", "limit of 1 GiB"},
		"warnings.c":  {"void f(int x) {" + strings.Repeat(" x == 1;", 50_000) + "}", ""},
		"cycle.s":     {`.include "cycle.s"`, "more than 100 deep"},
		"macros.s":    {".macro m a\nm \\a\\a\n.endm\nm x", "64 MiB"},
		"repeats.s":   {nest(".rept 60000\n", "", ".endr\n", 3), "64 MiB"},
		"zeros.s":     {".zero 1 << 40", "limit of 512 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			result := compileCapped(t, name, c.source)
			if result.ExitCode != min(len(c.want), 1) || !strings.Contains(string(result.Stderr), c.want) {
				t.Errorf("%s, with %.500s", result.Status, result.Stderr)
			}
		})
	}
}

func TestZerosCostNoMemory(t *testing.T) {
	const allowance = 32 << 20
	small := compileCapped(t, "a.c", "char a[1];")
	for name, source := range map[string]string{
		"a.c": "char a[1L << 40], b[1L << 30] = {0}, c[1L << 30] = \"\"; int d[] = {[0 ... 1 << 28] = 0};" +
			"_Thread_local char e[1 << 30]; char *f(void) { static char g[1 << 30] = {0}; return g; }",
		"a.s": ".bss\n.zero 1 << 40\n.comm a, 1 << 30",
	} {
		if large := compileCapped(t, name, source); large.ExitCode != 0 || large.PeakMemory > small.PeakMemory+allowance {
			t.Errorf("%s: %s and %d MiB, against %d MiB for one byte\n%s", name, large.Status, large.PeakMemory>>20, small.PeakMemory>>20, large.Stderr)
		}
	}
}

// compileCapped allows 20 seconds of CPU and 2 GB. The cap spares the machine; the peak is checked as
// well, since not every kernel counts mappings toward that cap.
func compileCapped(t *testing.T, name, source string) oracle.Result {
	t.Helper()
	const maxMemory = 2_000_000_000
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, name), []byte(source), 0o644))
	script := fmt.Sprintf(`ulimit -d %d && ulimit -t 20 && exec "$@"`, maxMemory>>10)
	result, err := oracle.Command{Args: []string{"sh", "-c", script, "sh", newRunner(t).Compiler, "-O2", "-Wall", "-c", name}, Dir: dir}.Run(t.Context())
	must(t, err)
	t.Logf("%v and %d MB", result.CPU, result.PeakMemory/1e6)
	if result.PeakMemory == 0 || result.PeakMemory > maxMemory {
		t.Errorf("the peak of memory is %d bytes", result.PeakMemory)
	}
	return result
}
