package difftest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// blame returns the passes without which a failing case passes. The one at fault is usually the last: those
// before it only prepare its input.
func (t Tester) blame(ctx context.Context, c harness.Case, want harness.Expectation) (passes []string, err error) {
	all, err := t.passNames(ctx)
	if err != nil {
		return nil, err
	}
	rightWithout := func(pass string) bool {
		runner := t.Runner
		runner.Flags = append(slices.Clip(runner.Flags), "-fdisable-pass="+pass)
		result := runner.Check(ctx, c, want)
		if failure := (*harness.Failure)(nil); !errors.As(result, &failure) {
			err = errors.Join(err, result)
		}
		return result == nil
	}
	if !rightWithout(strings.Join(all, ",")) {
		return nil, err
	}
	for _, pass := range all {
		if rightWithout(pass) {
			passes = append(passes, pass)
		}
	}
	if len(passes) == 0 {
		passes = []string{"all"}
	}
	return passes, err
}

// passNames asks the compiler under test, which lists its passes when it is given an unknown one.
func (t Tester) passNames(ctx context.Context) ([]string, error) {
	result, err := oracle.Command{Args: []string{t.Runner.Compiler, "-fdisable-pass=?", "-fsyntax-only", "-xc", "-"}}.Run(ctx)
	if err != nil {
		return nil, err
	}
	_, list, ok := strings.Cut(string(result.Stderr), "the passes are: ")
	if !ok {
		return nil, fmt.Errorf("%s does not list its passes: %s", t.Runner.Compiler, result.Stderr)
	}
	return strings.Split(strings.TrimSpace(list), ", "), nil
}
