package opt

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/ir"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata")

func parse(t *testing.T, text string) *ir.Module {
	t.Helper()
	m, err := ir.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// TestPasses runs each testdata/*.ir through the passes that its first line names,
// in the order of the schedule, and compares the result with the .out file.
func TestPasses(t *testing.T) {
	files, err := filepath.Glob("testdata/*.ir")
	if err != nil || len(files) == 0 {
		t.Fatal("no test files", err)
	}
	for _, file := range files {
		name := strings.TrimSuffix(file, ".ir")
		t.Run(filepath.Base(name), func(t *testing.T) {
			text, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			m := parse(t, string(text))
			if err := Run(t.Context(), m, configOf(string(text))); err != nil {
				t.Fatal(err)
			}
			if *update {
				if err := os.WriteFile(name+".out", []byte(m.String()), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want, err := os.ReadFile(name + ".out"); err != nil || m.String() != string(want) {
				t.Errorf("not what %s.out holds (%v); -update rewrites it:\n%v", name, err, m)
			}
		})
	}
}

// testTarget passes everything in registers.
func testTarget(indexing ir.Indexing) Target {
	return Target{Indexing: indexing, Signature: func(result ir.Type, params ...ir.Type) *ir.Signature {
		sig := &ir.Signature{Results: []ir.Param{{Type: result}}}
		for _, t := range params {
			sig.Params = append(sig.Params, ir.Param{Type: t})
		}
		return sig
	}}
}

// configOf reads a line like "; O2: ssa deadcode". The words "library", "indexed"
// and "sized" there describe the target.
func configOf(text string) Config {
	line, _, _ := strings.Cut(text, "\n")
	words := strings.Fields(line)
	var target Target
	if slices.Contains(words, "library") {
		target = testTarget(ir.NoIndexing)
	}
	if slices.Contains(words, "indexed") {
		target.Indexing = ir.IndexWithOffset
	} else if slices.Contains(words, "sized") {
		target.Indexing = ir.IndexBySize
	}
	return Config{
		Target:   target,
		Level:    Level(slices.Index([]string{"O0:", "O1:", "O2:", "O3:", "Os:"}, words[1])),
		Disabled: slices.DeleteFunc(PassNames(), func(name string) bool { return slices.Contains(words, name) }),
		Verify:   true,
	}
}

// tangledModule has many small functions that call each other, in cycles too.
func tangledModule(t *testing.T) *ir.Module {
	const n = 300
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, `func @f%d (i32) -> (i32) inline {
			%%x = param i32 #0
			branch %%x, b2, b3
			b2:
			%%a = call i32 @f%d(%%x)
			%%b = call i32 @f%d(%d)
			return %%b
			b3:
			return 7
			}
			`, i, i/2, i*7%n, i%2)
	}
	return parse(t, text.String())
}

func TestThreadsDoNotChangeTheResult(t *testing.T) {
	var want string
	for _, threads := range []int{1, 2, 7, 16} {
		m := tangledModule(t)
		if err := Run(t.Context(), m, Config{Level: O2, Threads: threads, Verify: true}); err != nil {
			t.Fatal(err)
		}
		if threads == 1 {
			want = m.String()
		} else if m.String() != want {
			t.Errorf("%d threads give other code than one", threads)
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Run(ctx, tangledModule(t), Config{Level: O2, Threads: 4}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFaultNamesPassAndFunction(t *testing.T) {
	m := parse(t, "func @broken () {\nstore i32 $0, 1\nreturn\n}")
	m.Symbols[1].Func.Slots = []ir.Slot{}
	if err := Run(t.Context(), m, Config{Level: O2, Disabled: []string{"ssa"}}); !strings.HasPrefix(fmt.Sprint(err), "pass compact, function broken: ") {
		t.Errorf("got %v", err)
	}
}

func TestDumpShowsWhatAPassChanged(t *testing.T) {
	m := parse(t, "func @f () -> (i32) {\n%x = add i32 1, 2\nreturn %x\n}")
	var dump strings.Builder
	if err := Run(t.Context(), m, Config{Level: O2, Dump: []string{"ssa", "simplify"}, DumpTo: &dump}); err != nil {
		t.Fatal(err)
	}
	if want := "; after simplify\nfunc @f () -> (i32) {\nb1:\n  return 3\n}\n\n"; dump.String() != want {
		t.Errorf("got\n%s", &dump)
	}
}

func TestCleanupMakesNoRotations(t *testing.T) {
	const body = `func @f (i32) -> (i32) {
b1:
  %1 = param i32 #0
  %2 = neg i32 %1
  %3 = shl i32 %1, 3
  %4 = lshr i32 %1, 29
  %5 = or i32 %3, %4
  %6 = and i32 %5, %2
`
	f := parse(t, body+"%7 = mul i32 %6, 1\nreturn %7\n}").Symbols[1].Func
	new(Workspace).Cleanup(f)
	if f.String() != body+"  return %6\n}\n" {
		t.Errorf("got\n%v", f)
	}
}
