package headercheck

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// Coverage tells how one header, included alone, compares with glibc's. It counts
// public names: macros, and the identifiers in declarations.
type Coverage struct {
	Header  string
	Shared  int      // names that both bring in
	Missing []string // names that only glibc's brings in, sorted
	Extra   []string // names that only the bundled one brings in, sorted
}

// Cover compares each header on its own. It is an error if one draws a warning,
// or fails to compile alone or when included twice.
func (t *Tree) Cover(ctx context.Context, s Setting) ([]Coverage, error) {
	bundled, glibc := t.readers(s)
	return inParallel(t.headers, func(header string) (Coverage, error) {
		coverage := Coverage{Header: header}
		source := fmt.Sprintf("#include <%s>\n#include <%[1]s>\n", header)
		_, err := bundled.command(source, "-fsyntax-only", "-Wall", "-Wextra", "-Wsystem-headers", "-Werror").Check(ctx)
		if err != nil || newerThanOracle(header) {
			return coverage, err
		}
		ours, err := bundled.vocabulary(ctx, source)
		if err != nil {
			return coverage, err
		}
		theirs, err := glibc.vocabulary(ctx, source)
		coverage.Missing, coverage.Extra = onlyIn(theirs, ours), onlyIn(ours, theirs)
		coverage.Shared = len(ours.words) - len(coverage.Extra)
		return coverage, err
	})
}

func onlyIn(a, b vocabulary) []string {
	var words []string
	for word := range a.words {
		if !b.words[word] {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return words
}

// misplacedNames finds the names that the feature macros of a setting should
// hide but do not, or should show but do not.
func (t *Tree) misplacedNames(ctx context.Context, s Setting, source string) ([]string, error) {
	bundled, glibc := t.readers(s)
	widest, _ := t.readers(Setting{s.Target, "-D_GNU_SOURCE"})
	ours, errOurs := bundled.vocabulary(ctx, source)
	theirs, errTheirs := glibc.vocabulary(ctx, source)
	all, errAll := widest.vocabulary(ctx, source)
	var findings []string
	for _, name := range onlyIn(ours, theirs) {
		findings = append(findings, name+": glibc does not declare it")
	}
	for _, name := range onlyIn(theirs, ours) {
		if all.words[name] {
			findings = append(findings, name+": hidden, though glibc declares it")
		}
	}
	return findings, errors.Join(errOurs, errTheirs, errAll)
}
