// Package difftest compares what random programs print when ccc builds them and when gcc does.
package difftest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// Many of Csmith's programs never end, and nearly all the others end at once.
const referenceTimeout = time.Second

// Tester judges programs. It is safe for concurrent use.
type Tester struct {
	// Runner builds the programs. Its flags should include -fverify-ir.
	Runner  harness.Runner
	Targets []oracle.Target
	Levels  []string // such as "O2"
	Builds  int      // how many pairs of target and level each seed gets; zero for all
}

// Finding is a case in which ccc is wrong.
type Finding struct {
	harness.Case
	Failure *harness.Failure
	// Passes are those without any one of which the case passes. If that is true of none, it is "all" or empty.
	Passes []string
}

func (f Finding) String() string {
	text := fmt.Sprintf("%v: %s: %s", f.Case, f.Failure.Outcome, f.Failure.Headline())
	if len(f.Passes) > 0 {
		text += "; right without: " + strings.Join(f.Passes, ", ")
	}
	return text
}

// Verdict is what became of one program.
type Verdict struct {
	Agreed   int // builds
	Findings []Finding
	LeftOut  *harness.Failure // why gcc gave no result to compare with
}

// Seed writes the generator's program for the seed into dir, and judges the seed's share of the builds.
func (t Tester) Seed(ctx context.Context, g Generator, seed uint64, dir string) (*harness.Program, Verdict, error) {
	text, err := g.Text(ctx, seed)
	if err != nil {
		return nil, Verdict{}, err
	}
	name := fmt.Sprint(g.Name, "-", seed)
	program := &harness.Program{Name: name, Dir: dir, Source: name + ".c", Flags: Flags()}
	if err := os.WriteFile(filepath.Join(dir, program.Source), text, 0o644); err != nil {
		return nil, Verdict{}, err
	}
	verdict, err := t.Judge(ctx, program, seed)
	return program, verdict, err
}

// cases takes targets in turn, and shifts the levels against them, so that successive seeds cover every pair.
func (t Tester) cases(program *harness.Program, seed uint64) []harness.Case {
	targets, levels := len(t.Targets), len(t.Levels)
	cases := make([]harness.Case, targets*levels)
	if t.Builds > 0 && t.Builds < len(cases) {
		cases = cases[:t.Builds]
	}
	first := int(seed%uint64(targets*levels)) * len(cases)
	for i := range cases {
		target, round := (first+i)%targets, (first+i)/targets
		cases[i] = harness.Case{Program: program, Target: t.Targets[target], Level: t.Levels[(round+target)%levels]}
	}
	return cases
}

// Judge builds and runs the program. One run by the host's gcc is the reference for every target. A target's own gcc
// is asked only about a difference, since some of Csmith's programs depend on the width of long.
func (t Tester) Judge(ctx context.Context, program *harness.Program, seed uint64) (verdict Verdict, err error) {
	want, err := t.reference(ctx, harness.Case{Program: program, Target: host()}, referenceTimeout)
	if errors.As(err, &verdict.LeftOut) {
		return verdict, nil
	} else if err != nil {
		return verdict, err
	}
	for _, c := range t.cases(program, seed) {
		var failure *harness.Failure
		want := want
		err := t.Runner.Check(ctx, c, want)
		if errors.As(err, &failure) && !c.Target.Native() {
			if want, err = t.reference(ctx, c, oracle.ProgramTimeout); err == nil {
				err = t.Runner.Check(ctx, c, want)
			}
		}
		switch {
		case err == nil:
			verdict.Agreed++
		case !errors.As(err, &failure):
			return verdict, err
		case failure.Outcome == harness.LeftOut:
		case failure.Outcome == harness.WrongResult && t.changesWhenOptimized(ctx, c, want):
			return Verdict{LeftOut: &harness.Failure{Outcome: harness.LeftOut, Detail: "-O0 and -O2 disagree"}}, nil
		default:
			passes, err := t.blame(ctx, c, want)
			if err != nil {
				return verdict, err
			}
			verdict.Findings = append(verdict.Findings, Finding{c, failure, passes})
		}
	}
	return verdict, nil
}

// reference has gcc link the program too, so that the right result owes nothing to ccc.
func (t Tester) reference(ctx context.Context, c harness.Case, timeout time.Duration) (harness.Expectation, error) {
	c.Level = "O0"
	return harness.Runner{Cache: t.Runner.Cache, Timeout: timeout}.Reference(ctx, c)
}

// changesWhenOptimized reports whether gcc -O2 gets another result than gcc -O0. Some of Csmith's programs read a
// union through pointers to different members, which is undefined.
func (t Tester) changesWhenOptimized(ctx context.Context, c harness.Case, want harness.Expectation) bool {
	var failure *harness.Failure
	c.Level = "O2"
	err := harness.Runner{Compiler: harness.GCC, Cache: t.Runner.Cache}.Check(ctx, c, want)
	return errors.As(err, &failure) && failure.Outcome == harness.WrongResult
}

// host returns the target whose programs run without qemu, if there is one.
func host() oracle.Target {
	for _, target := range oracle.Targets() {
		if target.Native() {
			return target
		}
	}
	return oracle.Targets()[0]
}
