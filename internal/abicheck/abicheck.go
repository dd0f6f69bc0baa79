// Package abicheck compares ccc with gcc on random calls and random record layouts.
//
// Cases come in batches that share one source file, since starting the tools costs more than
// compiling a case. A batch depends on nothing but its seed and its target.
package abicheck

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/ccc/ccc/internal/oracle"
)

// Batch is one file of random cases.
type Batch struct {
	Compiler string // the absolute path of ccc
	Target   oracle.Target
	Seed     uint64
	Cases    int
	Dir      string // an existing folder for the batch's files
}

// Outcome is what a batch found.
type Outcome struct {
	Agreed int
	// LeftOut counts the calls on which gcc crashes or disagrees with itself.
	LeftOut int
	// Findings describes each case on which the compilers disagree.
	Findings []string
}

func (b Batch) write(name, text string) error {
	return os.WriteFile(filepath.Join(b.Dir, name), []byte(text), 0o644)
}

func (b Batch) gcc(args ...string) oracle.Command {
	return b.Target.GCC(slices.Concat([]string{"-w", "-Wno-psabi"}, args)...)
}

func (b Batch) ccc(args ...string) oracle.Command {
	return oracle.Command{Args: slices.Concat([]string{b.Compiler, "--target=" + b.Target.Triple(), "-w"}, args)}
}

// run runs commands in the batch's folder until one fails, and returns what the last one printed.
func (b Batch) run(ctx context.Context, commands ...oracle.Command) (string, error) {
	var result oracle.Result
	for _, command := range commands {
		command.Dir = b.Dir
		var err error
		if result, err = command.Check(ctx); err != nil {
			return "", err
		}
	}
	return string(result.Stdout), nil
}
