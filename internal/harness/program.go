// Package harness compiles C programs with ccc, links and runs them with package oracle's tools, and
// judges what they do. The Go tests and ccc-dev share it.
package harness

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/oracle"
)

// Levels returns the optimization levels that every test program runs at, without their dashes.
func Levels() []string { return []string{"O0", "O1", "O2", "Os"} }

// Program is one translation unit for ccc, and what it takes to run it.
type Program struct {
	Name       string    // its path below the suite's folder, without ".c"
	Dir        string    // the absolute folder in which compilers run
	Source     string    // relative to Dir
	Flags      []string  // for whichever compiler builds it
	Companions []string  // absolute paths of sources that gcc compiles and links in
	Args       []string  // for the program itself
	Targets    []string  // empty for all
	Levels     []string  // empty for all
	Patterns   []Pattern // for its -O2 assembly
}

// Pattern is a regular expression that a program's assembly must match, or must not.
type Pattern struct {
	Targets []string // empty for all
	Regexp  *regexp.Regexp
	Absent  bool
}

// RunsOn reports whether the program is meant for the target.
func (p *Program) RunsOn(target oracle.Target) bool { return allows(p.Targets, target.Name) }

// RunsAt reports whether the program is meant for the level.
func (p *Program) RunsAt(level string) bool { return allows(p.Levels, level) }

// PatternsFor returns the patterns that apply to the target.
func (p *Program) PatternsFor(target oracle.Target) []Pattern {
	return slices.DeleteFunc(slices.Clone(p.Patterns), func(pattern Pattern) bool {
		return !allows(pattern.Targets, target.Name)
	})
}

func allows(only []string, name string) bool { return len(only) == 0 || slices.Contains(only, name) }

// Check returns an error if the assembly breaks the pattern.
func (p Pattern) Check(assembly []byte) error {
	switch match := p.Regexp.Find(assembly); {
	case p.Absent && match != nil:
		return fmt.Errorf("the assembly has %q, which `%v` forbids", match, p.Regexp)
	case !p.Absent && match == nil:
		return fmt.Errorf("nothing in the assembly matches `%v`", p.Regexp)
	}
	return nil
}

// Find loads, in order of their paths, the programs in root and the folders below it. The root may
// also be a single file.
func Find(root string) ([]*Program, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	var programs []*Program
	err = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.HasSuffix(path, ".c") || strings.HasSuffix(path, ".gcc.c") {
			return err
		}
		name := entry.Name()
		if path != root {
			name = filepath.ToSlash(strings.TrimPrefix(path, root+string(filepath.Separator)))
		}
		program, err := load(path, strings.TrimSuffix(name, ".c"))
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		programs = append(programs, program)
		return nil
	})
	return programs, err
}

func load(path, name string) (*Program, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	args, err := os.ReadFile(strings.TrimSuffix(path, ".c") + ".arg")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	p := &Program{
		Name:   name,
		Dir:    filepath.Dir(path),
		Source: filepath.Base(path),
		Flags:  dejaGnuFlags(string(text)),
		Args:   parseArguments(string(args)),
	}
	return p, p.readDirectives(string(text))
}

// parseArguments also takes the form of MIR's benchmarks: a script whose last echo gives them.
func parseArguments(text string) []string {
	if at := strings.LastIndex(text, "echo "); at >= 0 {
		text, _, _ = strings.Cut(text[at+len("echo "):], "\n")
	}
	return strings.Fields(text)
}
