package driver

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// form says how an option is written.
type form uint8

const (
	bare      form = 0
	joined    form = 1 << iota // -O2: the value follows the name
	separate                   // -include a.h: the value is the next argument
	negatable                  // -fcommon and -fno-common
)

// option is one row of the table.
type option struct {
	name  string
	form  form
	value string // names the value in --help
	help  string // empty for a synonym that --help leaves out
	apply func(*setting)
}

// setting is one use of an option.
type setting struct {
	*options
	reporter *diag.Reporter
	arg      string
	value    string // negated for the "no-" form of a negatable option
}

const negated = "no-"

func (s *setting) on() bool { return s.value != negated }

// oneOf returns the index of the value among the valid ones, or reports it and returns 0.
func (s *setting) oneOf(valid ...string) int {
	i := slices.Index(valid, s.value)
	if i < 0 {
		noteLookalike(s.reporter.Report(diag.NoPos, diag.InvalidOptionValue, s.value, s.arg, strings.Join(valid, ", ")), s.value)
	}
	return max(i, 0)
}

// findOption returns the row with the longest name that matches arg, and the
// value that arg holds.
func findOption(table []option, arg string) (best *option, value string) {
	for i := range table {
		row := &table[i]
		rest, isPrefix := strings.CutPrefix(arg, row.name)
		if row.form&negatable != 0 && strings.HasSuffix(arg, row.name[2:]) && arg == row.negatedName() {
			return row, negated
		}
		if isPrefix && (rest == "" || row.form&joined != 0) && (best == nil || len(row.name) > len(best.name)) {
			best, value = row, rest
		}
	}
	return best, value
}

func (row *option) negatedName() string { return row.name[:2] + negated + row.name[2:] }

func optionNames(table []option) []string {
	var names []string
	for _, row := range table {
		if names = append(names, row.name); row.form&negatable != 0 {
			names = append(names, row.negatedName())
		}
	}
	return names
}
