package tests

import (
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// sampleSQLite keeps the usual run short: SQLite is taken only where wanted, unless CCC_EXHAUSTIVE is set.
func sampleSQLite(t *testing.T, c harness.Case, wanted bool) {
	if c.Program.Name == "sqlite" && !wanted && !exhaustive() {
		t.Skip("it needs CCC_EXHAUSTIVE=1")
	}
}

// forEachWorkload runs a subtest named workload/target, which is given the case at -O2.
func forEachWorkload(t *testing.T, runner harness.Runner, test func(*testing.T, harness.Case)) {
	if testing.Short() {
		t.Skip("the real inputs take minutes")
	}
	t.Parallel()
	for _, workload := range harness.Workloads() {
		parallel(t, workload.Name, func(t *testing.T) {
			program, err := workload.Program(t.Context(), runner.Cache, workload.TestSize)
			if err != nil {
				oracle.Unavailable(t, err)
			}
			for _, target := range oracle.Targets() {
				parallel(t, target.Name, func(t *testing.T) {
					target.Require(t)
					test(t, harness.Case{Program: program, Target: target, Level: "O2"})
				})
			}
		})
	}
}

func checkAgainstGCC(t *testing.T, runner harness.Runner, c harness.Case) {
	want, err := runner.Reference(t.Context(), c)
	must(t, err)
	if want.ExitCode != 0 || len(want.Stdout) == 0 {
		t.Fatalf("built by gcc, the workload exits with %d and prints %q", want.ExitCode, want.Stdout)
	}
	must(t, runner.Check(t.Context(), c, want))
}

// TestRealNative checks that SQLite and Duktape behave as they do when gcc builds them.
func TestRealNative(t *testing.T) {
	runner := newRunner(t, "-fverify-ir")
	forEachWorkload(t, runner, func(t *testing.T, c harness.Case) {
		for _, c.Level = range harness.Levels() {
			t.Run(c.Level, func(t *testing.T) {
				sampleSQLite(t, c, c.Level == "O2" || c.Target.Name == "x86_64")
				checkAgainstGCC(t, runner, c)
			})
		}
	})
}

// TestRealAssembled checks the same of their -S output, assembled by GNU as.
func TestRealAssembled(t *testing.T) {
	runner := newRunner(t)
	runner.Assemble = true
	forEachWorkload(t, runner, func(t *testing.T, c harness.Case) {
		sampleSQLite(t, c, c.Target.Name == "aarch64")
		checkAgainstGCC(t, runner, c)
	})
}

// TestRealWasm compiles and links them with ccc.wasm, which sees only the folder of the sources.
func TestRealWasm(t *testing.T) {
	runner := newRunner(t)
	forEachWorkload(t, runner, func(t *testing.T, c harness.Case) {
		sampleSQLite(t, c, c.Target.Name == "riscv64")
		object := compileInWasm(t, c)
		want, err := runner.Reference(t.Context(), c)
		must(t, err)
		if err := runner.Verify(t.Context(), c, object, want); err != nil {
			t.Error(err)
		}
		expectNativeBytes(t, runner, c, object)
		linkInWasm(t, runner, c, object, want)
	})
}
