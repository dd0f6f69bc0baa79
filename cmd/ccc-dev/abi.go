package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/abicheck"
	"github.com/ccc/ccc/internal/harness"
)

// campaign runs batches of one of package abicheck's comparisons.
type campaign struct {
	compare        func(abicheck.Batch, context.Context) (abicheck.Outcome, error)
	targets        []string
	compiler, keep string
	seed           uint64
	count, show    int
}

const casesPerBatch = 250

func setupABI(flags *pflag.FlagSet) action    { return setupCampaign(flags, abicheck.Batch.Calls) }
func setupLayout(flags *pflag.FlagSet) action { return setupCampaign(flags, abicheck.Batch.Layouts) }

func setupCampaign(flags *pflag.FlagSet, compare func(abicheck.Batch, context.Context) (abicheck.Outcome, error)) action {
	c := campaign{compare: compare}
	flags.StringSliceVarP(&c.targets, "target", "t", []string{"all"}, "targets, or all")
	flags.IntVarP(&c.count, "count", "n", 1000, "cases for each target")
	flags.Uint64Var(&c.seed, "seed", 0, fmt.Sprintf("seed of the first batch of %d cases; the next has the next number", casesPerBatch))
	flags.StringVar(&c.compiler, "cc", "", "path of ccc (default: build this checkout's)")
	flags.StringVar(&c.keep, "keep", "", "leave the files of each target's last batch in this folder")
	flags.IntVar(&c.show, "show", 5, "how many disagreements to list for each target")
	return c.run
}

func (c *campaign) run(ctx context.Context, operands []string, out io.Writer) error {
	if len(operands) > 0 {
		return fmt.Errorf("unexpected operand %q", operands[0])
	}
	targets, err := installedTargets(c.targets)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "ccc-abi")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	compiler, err := harness.NativeCompiler(ctx, c.compiler, dir)
	if err != nil {
		return err
	}
	if c.keep != "" {
		dir = c.keep
	}
	var verdict error
	for _, target := range targets {
		total, err := c.runBatches(ctx, abicheck.Batch{Compiler: compiler, Target: target, Dir: filepath.Join(dir, target.Name)}, out)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s: %d agree, %d differ, %d fail for gcc\n",
			target.Name, total.Agreed, len(total.Findings), total.LeftOut)
		if len(total.Findings) > 0 {
			verdict = errors.New("ccc disagrees with gcc")
		}
	}
	return verdict
}

func (c *campaign) runBatches(ctx context.Context, batch abicheck.Batch, out io.Writer) (total abicheck.Outcome, err error) {
	if err := os.MkdirAll(batch.Dir, 0o755); err != nil {
		return total, err
	}
	for done := 0; done < c.count; done += casesPerBatch {
		batch.Seed, batch.Cases = c.seed+uint64(done/casesPerBatch), min(casesPerBatch, c.count-done)
		outcome, err := c.compare(batch, ctx)
		if err != nil {
			return total, fmt.Errorf("%s, seed %d: %w", batch.Target.Name, batch.Seed, err)
		}
		for _, finding := range outcome.Findings {
			if total.Findings = append(total.Findings, finding); len(total.Findings) <= c.show {
				fmt.Fprintf(out, "// %s, seed %d\n%s\n\n", batch.Target.Name, batch.Seed, finding)
			}
		}
		total.Agreed += outcome.Agreed
		total.LeftOut += outcome.LeftOut
	}
	return total, nil
}
