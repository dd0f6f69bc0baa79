// Package tests checks the built compiler from outside, as its users meet it.
package tests

import (
	"context"
	"fmt"
	"os"
	"sync"
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/wasm"
)

// These build ccc and ccc.wasm when a test first asks for them.
var (
	nativeCompiler func() (string, error)
	wasmCompiler   func() (*wasm.Compiler, error)
)

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ccc-tests")
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(dir)
	ctx := context.Background()
	nativeCompiler = sync.OnceValues(func() (string, error) { return harness.NativeCompiler(ctx, os.Getenv("CCC"), dir) })
	wasmCompiler = sync.OnceValues(func() (*wasm.Compiler, error) { return loadModule(ctx, dir) })
	m.Run()
}

// newRunner returns a runner for the checkout's ccc, or for the compiler that $CCC names.
func newRunner(t *testing.T, flags ...string) harness.Runner {
	t.Helper()
	compiler, err := nativeCompiler()
	must(t, err)
	cache, err := harness.OpenCache()
	must(t, err)
	return harness.Runner{Compiler: compiler, Flags: flags, Cache: cache}
}

// findPrograms returns the programs below a folder, which must have some.
func findPrograms(t *testing.T, folder string) []*harness.Program {
	t.Helper()
	programs, err := harness.Find(folder)
	if must(t, err); len(programs) == 0 {
		t.Fatalf("%s holds no programs", folder)
	}
	return programs
}

func exhaustive() bool { return os.Getenv("CCC_EXHAUSTIVE") != "" }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// parallel runs a subtest beside its siblings.
func parallel(t *testing.T, name string, test func(t *testing.T)) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		test(t)
	})
}
