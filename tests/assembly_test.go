package tests

import (
	"bytes"
	"slices"
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// eachCase calls test for the programs of testdata at -O2; for all of them if none is named.
func eachCase(t *testing.T, names []string, test func(*testing.T, harness.Case)) {
	t.Parallel()
	programs := slices.DeleteFunc(findPrograms(t, "../testdata"), func(p *harness.Program) bool { return names != nil && !slices.Contains(names, p.Name) })
	if len(programs) < len(names) {
		t.Fatalf("testdata lacks some of %v", names)
	}
	for _, program := range programs {
		for _, target := range oracle.Targets() {
			if c := (harness.Case{Program: program, Target: target, Level: "O2"}); program.RunsOn(target) && program.RunsAt(c.Level) {
				parallel(t, program.Name+"/"+target.Name, func(t *testing.T) { test(t, c) })
			}
		}
	}
}

// TestOwnAssembly checks that ccc assembles its -S output to the bytes of -c.
func TestOwnAssembly(t *testing.T) {
	eachCase(t, nil, func(t *testing.T, c harness.Case) {
		runner := newRunner(t)
		want, err := runner.Object(t.Context(), c)
		must(t, err)
		assembly, err := runner.Assembly(t.Context(), c)
		must(t, err)
		got, err := runner.AssembleText(t.Context(), c.Target, assembly)
		must(t, err)
		if !bytes.Equal(got, want) {
			t.Error("the assembled text differs from the object")
		}
	})
}

// TestAssemblyOfGCC checks that what gcc writes runs once ccc has assembled it.
func TestAssemblyOfGCC(t *testing.T) {
	names := []string{"switch/dense_and_sparse", "varargs/every_kind", "vector/lanes", "builtin/floating_classes"}
	eachCase(t, names, func(t *testing.T, c harness.Case) {
		c.Target.Require(t)
		runner := newRunner(t)
		assembly, err := harness.Runner{Compiler: harness.GCC}.Assembly(t.Context(), c)
		must(t, err)
		object, err := runner.AssembleText(t.Context(), c.Target, assembly)
		must(t, err)
		must(t, runner.Verify(t.Context(), c, object, harness.Expectation{}))
	})
}
