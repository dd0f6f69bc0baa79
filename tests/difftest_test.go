package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/difftest"
	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

func newTester(t *testing.T) difftest.Tester {
	tester := difftest.Tester{Runner: newRunner(t, "-fverify-ir"), Targets: oracle.Targets(), Builds: 4}
	tester.Levels, tester.Runner.Link = append(harness.Levels(), "O3"), true
	for _, target := range tester.Targets {
		target.Require(t)
	}
	return tester
}

// TestRandomPrograms is a seeded slice of ccc-dev difftest.
func TestRandomPrograms(t *testing.T) {
	oracle.RequireTools(t, "csmith")
	tester := newTester(t)
	for _, g := range difftest.Generators() {
		for seed := range uint64(10) {
			parallel(t, fmt.Sprint(g.Name, "/", seed), func(t *testing.T) {
				_, verdict, err := tester.Seed(t.Context(), g, seed, t.TempDir())
				must(t, err)
				if verdict.LeftOut != nil && g.Name == "csmith" && !strings.Contains(verdict.LeftOut.Detail, "error") {
					t.Skip(verdict.LeftOut) // it does not end, or is undefined
				}
				if verdict.Agreed != tester.Builds {
					t.Errorf("%d of %d builds agree: %v %v", verdict.Agreed, tester.Builds, verdict.Findings, verdict.LeftOut)
				}
			})
		}
	}
}

// With ccc alone, the program's result shows whether a function was inlined, which stands in for a fault of that pass.
func TestDifferenceNamesThePass(t *testing.T) {
	tester := newTester(t)
	tester.Targets, tester.Levels = tester.Targets[:1], []string{"O1"}
	program := &harness.Program{Name: "a", Dir: t.TempDir(), Source: "a.c"}
	tester.Runner.Flags = []string{"-DFAULT=1"}
	source := "#ifndef FAULT\n#define FAULT 0\n#endif\n" +
		"static int known(int x) { return __builtin_constant_p(x); }\nint main(void) { return FAULT && known(1); }\n"
	must(t, os.WriteFile(filepath.Join(program.Dir, program.Source), []byte(source), 0o644))
	verdict, err := tester.Judge(t.Context(), program, 0)
	must(t, err)
	if len(verdict.Findings) != 1 || !slices.Contains(verdict.Findings[0].Passes, "inline") {
		t.Errorf("the findings are %v", verdict.Findings)
	}
}
