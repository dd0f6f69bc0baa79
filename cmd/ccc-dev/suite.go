package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// suite runs folders of C programs, with gcc's exit status and output as the right ones.
type suite struct {
	runner          harness.Runner
	targets, levels []string
	compiler        string
	flags, cccFlags string
	match           string
	jobs, sample    int
	show            int
	verbose         bool
}

func setupSuite(flags *pflag.FlagSet) action {
	var s suite
	flags.StringSliceVarP(&s.targets, "target", "t", []string{"x86_64"}, "targets, or all")
	flags.StringSliceVarP(&s.levels, "level", "O", []string{"0", "2"}, "optimization levels")
	flags.StringVar(&s.compiler, "cc", "", "path of ccc (default: build this checkout's)")
	flags.StringVar(&s.flags, "flags", "", "more arguments for both ccc and gcc")
	flags.StringVar(&s.cccFlags, "ccc-flags", "-fverify-ir", "more arguments for ccc alone")
	flags.StringVar(&s.match, "match", "", "only programs whose names match this regular expression")
	flags.IntVar(&s.sample, "sample", 1, "only every Nth program")
	flags.BoolVar(&s.runner.Assemble, "assemble", false, "make objects by way of -S and GNU as")
	flags.BoolVar(&s.runner.Link, "link", false, "link with ccc, not with gcc")
	flags.DurationVar(&s.runner.Timeout, "timeout", oracle.ProgramTimeout, "limit for each compiled program")
	flags.IntVarP(&s.jobs, "jobs", "j", runtime.NumCPU(), "programs at a time")
	flags.IntVar(&s.show, "show", 30, "how many failures to list")
	flags.BoolVarP(&s.verbose, "verbose", "v", false, "give each failure in full, and list what is left out")
	return s.run
}

func (s *suite) run(ctx context.Context, paths []string, out io.Writer) error {
	groups, err := s.plan(paths)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "ccc-suite")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	s.runner.Flags = strings.Fields(s.cccFlags)
	if s.runner.Compiler, err = harness.NativeCompiler(ctx, s.compiler, dir); err != nil {
		return err
	}
	if s.runner.Cache, err = harness.OpenCache(); err != nil {
		return err
	}
	if err := s.judgeAll(ctx, groups); err != nil {
		return err
	}
	verdicts := slices.Concat(groups...)
	listFailures(out, verdicts, s.show, s.verbose)
	return summarize(out, verdicts)
}

// plan returns the cases, in one group for each program and target. A group's cases share gcc's
// result and often their object, so one worker takes them in turn.
func (s *suite) plan(paths []string) ([][]verdict, error) {
	programs, err := findPrograms(paths, s.match)
	if err != nil {
		return nil, err
	}
	targets, err := installedTargets(s.targets)
	if err != nil {
		return nil, err
	}
	var groups [][]verdict
	for i := 0; i < len(programs); i += max(s.sample, 1) {
		program := programs[i]
		program.Flags = append(program.Flags, strings.Fields(s.flags)...)
		for _, target := range targets {
			var group []verdict
			for _, level := range s.levels {
				level = levelName(level)
				if program.RunsOn(target) && program.RunsAt(level) {
					group = append(group, verdict{Case: harness.Case{Program: program, Target: target, Level: level}})
				}
			}
			groups = append(groups, group)
		}
	}
	return groups, nil
}

func (s *suite) judgeAll(ctx context.Context, groups [][]verdict) error {
	return inParallel(ctx, s.jobs, len(groups), func(ctx context.Context, n int) error {
		for i, v := range groups[n] {
			if err := s.judge(ctx, v.Case); err != nil && !errors.As(err, &groups[n][i].failure) {
				return fmt.Errorf("%v: %w", v.Case, err)
			}
		}
		return nil
	})
}

func (s *suite) judge(ctx context.Context, c harness.Case) error {
	want, err := s.runner.Reference(ctx, c)
	if err != nil {
		return err
	}
	return s.runner.Check(ctx, c, want)
}
