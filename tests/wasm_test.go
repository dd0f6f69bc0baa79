package tests

import (
	"bytes"
	"context"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
	"github.com/ccc/ccc/vfs"
	"github.com/ccc/ccc/wasm"
)

// loadModule builds the checkout's ccc.wasm in dir.
func loadModule(ctx context.Context, dir string) (*wasm.Compiler, error) {
	path, err := harness.BuildModule(ctx, dir)
	if err != nil {
		return nil, err
	}
	module, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return wasm.New(module, wasm.Options{})
}

func runInWasm(t *testing.T, job wasm.Job) wasm.Result {
	t.Helper()
	compiler, err := wasmCompiler()
	must(t, err)
	result, err := compiler.Run(context.WithoutCancel(t.Context()), job) // it is faster so
	must(t, err)
	return result
}

func compileInWasm(t *testing.T, c harness.Case) []byte {
	t.Helper()
	args := append(c.Args("-c", "out.o"), "--target="+c.Target.Triple())
	result := runInWasm(t, wasm.Job{Args: args, Files: os.DirFS(c.Program.Dir)})
	if result.ExitCode != 0 || len(result.Files) != 1 {
		t.Fatalf("exit status %d and %d files: %v\n%s", result.ExitCode, len(result.Files), result.Diagnostics, result.Stderr)
	}
	return result.Files["out.o"]
}

func expectNativeBytes(t *testing.T, runner harness.Runner, c harness.Case, object []byte) {
	native, err := runner.Object(t.Context(), c)
	must(t, err)
	if !bytes.Equal(object, native) {
		t.Errorf("the objects of ccc.wasm (%d bytes) and native ccc (%d bytes) differ", len(object), len(native))
	}
}

// linkInWasm links the case's object inside ccc.wasm, checks that native ccc gives the same
// bytes, and runs the program.
func linkInWasm(t *testing.T, runner harness.Runner, c harness.Case, object []byte, want harness.Expectation) {
	runner.Link = true
	objects, err := runner.Objects(t.Context(), c, object)
	must(t, err)
	result := runInWasm(t, wasm.Job{Args: c.LinkArgs(objects, "program"), Files: vfs.Memory(objects)})
	native, err := runner.Executable(t.Context(), c, object)
	must(t, err)
	if !bytes.Equal(result.Files["program"], native) {
		t.Errorf("ccc.wasm and native ccc link differently: %v", result.Diagnostics)
	}
	must(t, runner.Verify(t.Context(), c, object, want))
}

func TestExamples(t *testing.T) {
	t.Parallel()
	runner := newRunner(t)
	for _, example := range findPrograms(t, "../examples") {
		for _, target := range oracle.Targets() {
			parallel(t, example.Name+"/"+target.Name, func(t *testing.T) {
				c := harness.Case{Program: example, Target: target, Level: "O2"}
				expectNativeBytes(t, runner, c, compileInWasm(t, c))
				target.Require(t)
				checkAgainstGCC(t, runner, c)
			})
		}
	}
}

func TestWasmGivesDiagnosticsAsData(t *testing.T) {
	t.Parallel()
	files := fstest.MapFS{
		"a.c":     {Data: []byte("#include \"inc/b.h\"\n")},
		"inc/b.h": {Data: []byte("int f(void)\n{ return unknown; }\n")},
	}
	result := runInWasm(t, wasm.Job{Args: []string{"-c", "a.c"}, Files: files})
	if result.ExitCode != 1 || len(result.Files) != 0 || len(result.Diagnostics) != 1 {
		t.Fatalf("got %+v", result)
	}
	if got := result.Diagnostics[0].String(); !strings.HasPrefix(got, "inc/b.h:2:10: error: ") || !strings.Contains(got, "unknown") {
		t.Errorf("got %q", got)
	}
}

func TestWasmRunsTheOtherTools(t *testing.T) {
	t.Parallel()
	files := vfs.Memory{"notes": []byte("text")}
	if result := runInWasm(t, wasm.Job{Args: []string{"ar", "rc", "a.a", "notes"}, Files: files}); len(result.Files["a.a"]) == 0 {
		t.Errorf("got %+v", result)
	}
	for _, args := range [][]string{{"ar", "rc", "a.a", "absent"}, {"ld", "-r", "absent"}} {
		if result := runInWasm(t, wasm.Job{Args: args}); len(result.Diagnostics) != 1 || !strings.HasPrefix(result.Diagnostics[0].Message, "absent:") {
			t.Errorf("%q: got %+v", args, result)
		}
	}
}

func TestWasmNeedsNoFiles(t *testing.T) {
	t.Parallel()
	source := "#include <stddef.h>\nsize_t twice(size_t n) { return 2 * n; }\n"
	result := runInWasm(t, wasm.Job{Args: []string{"-S", "-x", "c", "-", "-o", "-"}, Stdin: strings.NewReader(source)})
	if result.ExitCode != 0 || !strings.Contains(string(result.Stdout), "twice:") {
		t.Errorf("exit status %d, %v, output %q", result.ExitCode, result.Diagnostics, result.Stdout)
	}
}
