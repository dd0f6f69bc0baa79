package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/difftest"
	"github.com/ccc/ccc/internal/harness"
)

// differential runs generated programs, or the files of earlier findings.
type differential struct {
	tester                   difftest.Tester
	generators, targets      []string
	compiler, cccFlags, keep string
	seed                     uint64
	count, jobs              int
	shrink                   time.Duration

	mutex sync.Mutex // for the output and the score
	out   io.Writer
	score score
}

type score struct{ programs, agreed, wrong, leftOut int }

func setupDifftest(flags *pflag.FlagSet) action {
	var d differential
	flags.StringSliceVarP(&d.generators, "generator", "g", []string{"cgen", "csmith"}, "generators")
	flags.IntVarP(&d.count, "count", "n", 100, "programs from each generator")
	flags.Uint64Var(&d.seed, "seed", 1, "seed of the first program; the next has the next number")
	flags.StringSliceVarP(&d.targets, "target", "t", []string{"all"}, "targets, or all")
	flags.StringSliceVarP(&d.tester.Levels, "level", "O", []string{"2", "0", "3", "1", "2", "s"}, "optimization levels; repeat one to favour it")
	flags.IntVar(&d.tester.Builds, "builds", 4, "pairs of target and level for each program; 0 for all")
	flags.StringVar(&d.compiler, "cc", "", "path of ccc (default: build this checkout's)")
	flags.StringVar(&d.cccFlags, "ccc-flags", "-fverify-ir", "more arguments for ccc")
	flags.StringVar(&d.keep, "keep", filepath.Join(os.TempDir(), "ccc-findings"), "folder for the programs that fail")
	flags.DurationVar(&d.shrink, "shrink", 0, "shrink each of them with cvise for at most this long")
	flags.DurationVar(&d.tester.Runner.Timeout, "timeout", 10*time.Second, "limit for each compiled program")
	flags.IntVarP(&d.jobs, "jobs", "j", runtime.NumCPU(), "programs at a time")
	return d.run
}

func (d *differential) run(ctx context.Context, files []string, out io.Writer) error {
	dir, err := os.MkdirTemp("", "ccc-difftest")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := d.prepare(ctx, dir, out); err != nil {
		return err
	}
	if len(files) > 0 {
		return d.summarize("files", d.runFiles(ctx, files))
	}
	all := difftest.Generators()
	for _, name := range d.generators {
		i := slices.IndexFunc(all, func(g difftest.Generator) bool { return g.Name == name })
		if i < 0 {
			return fmt.Errorf("unknown generator %q", name)
		}
		err = errors.Join(err, d.summarize(name, d.runSeeds(ctx, all[i], dir)))
	}
	return err
}

func (d *differential) prepare(ctx context.Context, dir string, out io.Writer) (err error) {
	d.out = out
	for i, level := range d.tester.Levels {
		d.tester.Levels[i] = levelName(level)
	}
	if d.tester.Targets, err = installedTargets(d.targets); err != nil {
		return err
	}
	runner := &d.tester.Runner
	runner.Link, runner.Flags = true, strings.Fields(d.cccFlags)
	if runner.Cache, err = harness.OpenCache(); err != nil {
		return err
	}
	runner.Compiler, err = harness.NativeCompiler(ctx, d.compiler, dir)
	return err
}

func (d *differential) runFiles(ctx context.Context, files []string) error {
	programs, err := findPrograms(files, "")
	if err != nil {
		return err
	}
	for i, program := range programs {
		program.Flags = append(program.Flags, difftest.Flags()...)
		verdict, err := d.tester.Judge(ctx, program, d.seed+uint64(i))
		if err == nil {
			err = d.record(ctx, program, verdict)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *differential) runSeeds(ctx context.Context, g difftest.Generator, dir string) error {
	return inParallel(ctx, d.jobs, d.count, func(ctx context.Context, n int) error {
		program, verdict, err := d.tester.Seed(ctx, g, d.seed+uint64(n), dir)
		if err != nil {
			return err
		}
		return errors.Join(d.record(ctx, program, verdict), os.Remove(filepath.Join(dir, program.Source)))
	})
}

// record counts a verdict, and reports and keeps a program that failed.
func (d *differential) record(ctx context.Context, program *harness.Program, verdict difftest.Verdict) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if verdict.LeftOut != nil {
		d.score.leftOut++
		if !strings.HasPrefix(verdict.LeftOut.Detail, string(harness.Timeout)) {
			fmt.Fprintf(d.out, "%s: %s: %s\n", program.Name, harness.LeftOut, verdict.LeftOut.Headline())
		}
		return nil
	}
	d.score.programs++
	d.score.agreed += verdict.Agreed
	d.score.wrong += len(verdict.Findings)
	if len(verdict.Findings) == 0 {
		return nil
	}
	for _, finding := range verdict.Findings {
		fmt.Fprintln(d.out, finding)
	}
	text, err := os.ReadFile(filepath.Join(program.Dir, program.Source))
	if err == nil {
		err = d.save(program.Source, text)
	}
	if err != nil || d.shrink == 0 {
		return err
	}
	if text, err = d.tester.Shrink(ctx, verdict.Findings[0], d.shrink); err != nil {
		return err
	}
	return d.save(strings.TrimSuffix(program.Source, ".c")+"-small.c", text)
}

func (d *differential) save(name string, text []byte) error {
	if err := os.MkdirAll(d.keep, 0o755); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(d.keep, name), text, 0o644)
}

// summarize prints and resets the score, also of a run that an error or an interrupt cut short.
func (d *differential) summarize(name string, err error) error {
	t := d.score
	d.score = score{}
	fmt.Fprintf(d.out, "%s: %d programs, of whose builds %d agree and %d differ; %d more fail for gcc or do not end\n",
		name, t.programs, t.agreed, t.wrong, t.leftOut)
	switch {
	case err != nil:
		return err
	case t.wrong > 0:
		return fmt.Errorf("ccc disagrees with gcc; the programs are in %s", d.keep)
	case t.agreed == 0:
		return fmt.Errorf("%s: nothing was compared", name)
	}
	return nil
}
