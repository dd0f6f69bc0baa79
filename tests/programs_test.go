package tests

import (
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// TestPrograms runs everything in testdata. Its subtests are named subject/name/target/level, with
// "linked" in the level's place for ccc's own linker, and "asm" for the assembly patterns.
func TestPrograms(t *testing.T) {
	t.Parallel()
	runner := newRunner(t, "-fverify-ir")
	for _, program := range findPrograms(t, "../testdata") {
		for _, target := range oracle.Targets() {
			if program.RunsOn(target) {
				parallel(t, program.Name+"/"+target.Name, func(t *testing.T) { testProgram(t, runner, program, target) })
			}
		}
	}
}

// testProgram takes the levels in turn, so that one whose object equals an earlier one's is not run.
func testProgram(t *testing.T, runner harness.Runner, program *harness.Program, target oracle.Target) {
	target.Require(t)
	for _, level := range harness.Levels() {
		if program.RunsAt(level) {
			t.Run(level, func(t *testing.T) {
				must(t, runner.Check(t.Context(), harness.Case{Program: program, Target: target, Level: level}, harness.Expectation{}))
			})
		}
	}
	if runner.Compiler != harness.GCC && program.RunsAt("O2") {
		t.Run("linked", func(t *testing.T) {
			runner := runner
			runner.Link = true
			must(t, runner.Check(t.Context(), harness.Case{Program: program, Target: target, Level: "O2"}, harness.Expectation{}))
		})
	}
	patterns := program.PatternsFor(target)
	if len(patterns) == 0 || runner.Compiler == harness.GCC {
		return
	}
	t.Run("asm", func(t *testing.T) {
		assembly, err := runner.Assembly(t.Context(), harness.Case{Program: program, Target: target, Level: "O2"})
		must(t, err)
		for _, pattern := range patterns {
			if err := pattern.Check(assembly); err != nil {
				t.Error(err)
			}
		}
	})
}
