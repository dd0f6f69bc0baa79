package main

// The programs, targets and levels that a command line names.

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// findPrograms returns the programs in the given folders and files whose names match.
func findPrograms(paths []string, match string) ([]*harness.Program, error) {
	var programs []*harness.Program
	for _, path := range paths {
		found, err := harness.Find(path)
		if err != nil {
			return nil, err
		}
		programs = append(programs, found...)
	}
	return matching(programs, match)
}

func matching(programs []*harness.Program, match string) ([]*harness.Program, error) {
	pattern, err := regexp.Compile(match)
	if err != nil {
		return nil, err
	}
	programs = slices.DeleteFunc(programs, func(p *harness.Program) bool { return !pattern.MatchString(p.Name) })
	if len(programs) == 0 {
		return nil, errors.New("no C programs are named or matched")
	}
	return programs, nil
}

func installedTargets(names []string) ([]oracle.Target, error) {
	targets, err := oracle.Select(names)
	for _, target := range targets {
		err = errors.Join(err, target.Installed())
	}
	return targets, err
}

// levelName returns "O2" for "2", "O2" or "-O2".
func levelName(level string) string { return "O" + strings.TrimLeft(level, "-O") }
