package compiler_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/internal/oracle"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

func Example() {
	c := compiler.New(targets.All()...)
	result, err := c.Run(context.Background(), compiler.Job{
		Args: []string{"-O2", "-c", "good.c", "bad.c"},
		Files: vfs.Memory{
			"good.c": []byte("int answer(void) { return 42; }"),
			"bad.c":  []byte("#error not yet"),
		},
	})
	if err != nil {
		panic(err)
	}
	fmt.Printf("%d %q\n", result.ExitCode, result.Files["good.o"][:4])
	for _, d := range result.Diagnostics {
		fmt.Println(d)
	}
	// Output:
	// 1 "\x7fELF"
	// bad.c:1:2: error: #error not yet
}

// manyFunctions has constants and jump tables, which functions share or number in order.
func manyFunctions() vfs.Memory {
	var source []byte
	for i := range 100 {
		source = fmt.Appendf(source, "double f%d(int k, double x) { switch (k) {", i)
		for k := range i % 9 {
			source = fmt.Appendf(source, "case %d: x *= %d.5;", k, i%7+k)
		}
		source = append(source, "} return x; }\n"...)
	}
	return vfs.Memory{"a.c": source}
}

func TestOutputDoesNotDependOnThreadsOrOtherJobs(t *testing.T) {
	c, files := compiler.New(targets.All()...), manyFunctions()
	for _, target := range targets.All() {
		objects := make([][]byte, 4)
		var jobs sync.WaitGroup
		for i := range objects {
			jobs.Go(func() {
				args := []string{"--target", target.Triple, "-O2", "-g", "-c", "a.c"}
				result, err := c.Run(t.Context(), compiler.Job{Args: args, Files: files, Threads: 1 << i})
				if objects[i] = result.Files["a.o"]; err != nil || objects[i] == nil {
					t.Errorf("%s: %v\n%s", target.Triple, err, result.Stderr)
				}
			})
		}
		jobs.Wait()
		if len(slices.CompactFunc(objects, bytes.Equal)) != 1 {
			t.Errorf("%s: the objects differ", target.Triple)
		}
	}
}

func TestTreeIsGarbageWhenReclaimIsCalled(t *testing.T) {
	// The tree is large, and the IR is not, since nothing calls the function.
	source := "static int unused(int x) {" + strings.Repeat("x = x * x + x;", 50_000) + "return x; }"
	var alive []uint64
	reclaim := func() {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		alive = append(alive, stats.HeapAlloc)
	}
	job := compiler.Job{Args: []string{"-c", "a.c"}, Files: vfs.Memory{"a.c": []byte(source)}, Reclaim: reclaim}
	if result, err := compiler.New(targets.All()...).Run(t.Context(), job); err != nil || result.ExitCode != 0 {
		t.Fatalf("%v: %s", err, result.Stderr)
	}
	if len(alive) < 2 || slices.Max(alive) > alive[0]+4<<20 {
		t.Errorf("the bytes alive at each call: %d", alive)
	}
}

// Under the race detector this covers what the test above does not: bundled headers, diagnostics, the
// assembler, the run-time support and the linker, with all targets at once.
func TestThreadsShareOneCompiler(t *testing.T) {
	c, files := compiler.New(targets.All()...), vfs.Memory{
		"a.c": []byte("#include <stdio.h>\n#warning look\nextern int n;\nint main(void) { asm(\"nop\"); return printf(\"%Lf\", n / 3.L); }"),
		"b.S": []byte(".data\n.globl n\nn: .long __LINE__"),
	}
	all := targets.All()
	results := make([]compiler.Result, 2*len(all))
	var jobs sync.WaitGroup
	for i := range results {
		jobs.Go(func() {
			args := []string{"--target", all[i/2].Triple, "-O2", "a.c", "b.S"}
			results[i], _ = c.Run(t.Context(), compiler.Job{Args: args, Files: files}) // an error leaves no files
		})
	}
	jobs.Wait()
	for pair := range slices.Chunk(results, 2) {
		if len(pair[0].Files["a.out"]) == 0 || len(pair[0].Diagnostics) != 1 || !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("two equal jobs fail or differ:\n%s%s", pair[0].Stderr, pair[1].Stderr)
		}
	}
}

// hookedBackend calls hook before it selects an instruction.
type hookedBackend struct {
	mach.Backend
	hook func(function string)
}

func (b hookedBackend) Select(s *mach.Selector, v ir.Value) {
	b.hook(s.Symbol(s.F.Symbol).Name)
	b.Backend.Select(s, v)
}

func runHooked(ctx context.Context, hook func(function string)) (compiler.Result, error) {
	target := *targets.All()[0]
	target.Backend = hookedBackend{target.Backend, hook}
	return compiler.New(&target).Run(ctx, compiler.Job{Args: []string{"-c", "a.c"}, Files: manyFunctions(), Threads: 4})
}

func TestPanicInWorkerIsOneLine(t *testing.T) {
	result, err := runHooked(t.Context(), func(function string) {
		if function == "f50" {
			panic("broken")
		}
	})
	want := regexp.MustCompile(`^ccc: error: internal fault in pass select, function f50: broken \(.*\)\n$`)
	if err != nil || result.ExitCode != 4 || len(result.Files) != 0 || !want.Match(result.Stderr) {
		t.Errorf("got %v, exit code %d, %d files and\n%s", err, result.ExitCode, len(result.Files), result.Stderr)
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := runHooked(ctx, func(string) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// ownMacros are the predefined macros that gcc 12.2 lacks or defines otherwise. Its
// RISC-V port leaves atomics of one and two bytes to a library; ccc does not.
var ownMacros = regexp.MustCompile(`^__(ccc__|VERSION__|STDC_EMBED_.*|GNUC(_MINOR|_PATCHLEVEL)?__|` +
	`GCC_ATOMIC_(BOOL|CHAR|CHAR16_T|SHORT)_LOCK_FREE|GCC_HAVE_SYNC_COMPARE_AND_SWAP_[12])$`)

func TestPredefinedMacrosAreGCCs(t *testing.T) {
	args := []string{"-O2", "-dM", "-E", "-xc", "-"}
	for _, target := range targets.All() {
		result, err := compiler.New(target).Run(t.Context(), compiler.Job{Args: args})
		if err != nil || len(result.Stdout) == 0 {
			t.Fatalf("%v\n%s", err, result.Stderr)
		}
		reference, err := oracle.Lookup(target.Triple)
		if err != nil {
			t.Fatal(err)
		}
		oracle.RequireTools(t, reference.Tool("gcc"))
		gcc, err := reference.GCC(args...).Check(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(result.Stdout)) {
			if !bytes.Contains(gcc.Stdout, []byte(line)) && !ownMacros.MatchString(strings.Fields(line)[1]) {
				t.Errorf("%s: gcc does not have %s", target.Triple, line)
			}
		}
	}
}
