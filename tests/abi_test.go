package tests

import (
	"context"
	"testing"

	"github.com/ccc/ccc/internal/abicheck"
	"github.com/ccc/ccc/internal/oracle"
)

// TestRandomCalls is a slice of ccc-dev abi.
func TestRandomCalls(t *testing.T) { testBatches(t, abicheck.Batch.Calls, 150) }

// TestRandomLayouts is a slice of ccc-dev layout.
func TestRandomLayouts(t *testing.T) { testBatches(t, abicheck.Batch.Layouts, 500) }

// testBatches takes two seeds, which differ in the level at which ccc compiles.
func testBatches(t *testing.T, compare func(abicheck.Batch, context.Context) (abicheck.Outcome, error), cases int) {
	t.Parallel()
	compiler := newRunner(t).Compiler
	for _, target := range oracle.Targets() {
		parallel(t, target.Name, func(t *testing.T) {
			target.Require(t)
			for seed := range uint64(2) {
				outcome, err := compare(abicheck.Batch{Compiler: compiler, Target: target, Seed: seed, Cases: cases, Dir: t.TempDir()}, t.Context())
				must(t, err)
				for _, finding := range outcome.Findings {
					t.Errorf("seed %d:\n%s", seed, finding)
				}
				if outcome.LeftOut > cases/10 {
					t.Errorf("seed %d: %d of %d cases were left out", seed, outcome.LeftOut, cases)
				}
			}
		})
	}
}
