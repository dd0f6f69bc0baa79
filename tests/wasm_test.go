package tests

import (
	"context"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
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

func TestExamples(t *testing.T) {
	t.Parallel()
	runner := newRunner(t)
	examples, err := harness.Find("../examples")
	must(t, err)
	for _, example := range examples {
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

func TestWasmNeedsNoFiles(t *testing.T) {
	t.Parallel()
	source := "#include <stddef.h>\nsize_t twice(size_t n) { return 2 * n; }\n"
	result := runInWasm(t, wasm.Job{Args: []string{"-S", "-x", "c", "-", "-o", "-"}, Stdin: strings.NewReader(source)})
	if result.ExitCode != 0 || !strings.Contains(string(result.Stdout), "twice:") {
		t.Errorf("exit status %d, %v, output %q", result.ExitCode, result.Diagnostics, result.Stdout)
	}
}
