package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/harness"
)

// verdict is a case of a suite, and its failure if it did not pass.
type verdict struct {
	harness.Case
	failure *harness.Failure
}

func (v verdict) configuration() string { return v.Target.Name + "/" + v.Level }

// listFailures prints one line for each program and way of failing, with where it failed.
func listFailures(out io.Writer, verdicts []verdict, limit int, verbose bool) {
	type entry struct {
		program *harness.Program
		failure harness.Failure
	}
	var entries []entry
	where := map[entry][]string{}
	for _, v := range verdicts {
		if v.failure == nil || v.failure.Outcome == harness.LeftOut && !verbose {
			continue
		}
		e := entry{v.Program, *v.failure}
		if !verbose {
			e.failure.Detail = fmt.Sprintf("%.200s", v.failure.Headline())
		}
		if where[e] == nil {
			entries = append(entries, e)
		}
		where[e] = append(where[e], v.configuration())
	}
	for i, e := range entries {
		if i == limit {
			fmt.Fprintf(out, "... and %d more; --show lists them\n", len(entries)-limit)
			break
		}
		fmt.Fprintf(out, "%s [%s] %v\n", e.program.Name, strings.Join(where[e], " "), &e.failure)
	}
}

// tally counts the verdicts for one target and level.
type tally struct {
	passed, leftOut, failed int
	outcomes                map[harness.Outcome]int
}

// summarize prints a line for each target and level, and returns an error unless all passed.
func summarize(out io.Writer, verdicts []verdict) error {
	tallies := map[string]*tally{}
	for _, v := range verdicts {
		t := tallies[v.configuration()]
		if t == nil {
			t = &tally{outcomes: map[harness.Outcome]int{}}
			tallies[v.configuration()] = t
		}
		switch {
		case v.failure == nil:
			t.passed++
		case v.failure.Outcome == harness.LeftOut:
			t.leftOut++
		default:
			t.failed++
			t.outcomes[v.failure.Outcome]++
		}
	}
	passed, failed := 0, 0
	for _, configuration := range slices.Sorted(maps.Keys(tallies)) {
		t := tallies[configuration]
		fmt.Fprintf(out, "%-11s %v\n", configuration, t)
		passed, failed = passed+t.passed, failed+t.failed
	}
	switch {
	case failed > 0:
		return fmt.Errorf("%d of %d failed", failed, passed+failed)
	case passed == 0:
		return errors.New("every program was left out; --verbose says why")
	}
	return nil
}

func (t *tally) String() string {
	text := fmt.Sprintf("%d of %d pass", t.passed, t.passed+t.failed)
	for _, outcome := range slices.Sorted(maps.Keys(t.outcomes)) {
		text += fmt.Sprintf(", %d %s", t.outcomes[outcome], outcome)
	}
	if t.leftOut > 0 {
		text += fmt.Sprintf(" (%d more fail for gcc)", t.leftOut)
	}
	return text
}
