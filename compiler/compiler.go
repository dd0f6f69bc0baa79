// Package compiler is ccc as a library: arguments and a file system go in, files
// and diagnostics come out. It touches neither the operating system nor any
// global state.
//
//	c := compiler.New(targets.All()...)
//	result, err := c.Run(ctx, compiler.Job{Args: []string{"-O2", "-c", "a.c"}, Files: files})
package compiler

import (
	"context"
	"io"
	"io/fs"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/driver"
	"github.com/ccc/ccc/compiler/mach"
)

// Version is the version of ccc.
const Version = driver.Version

// Compiler compiles C for a set of targets. It is safe for concurrent use.
type Compiler struct {
	targets []*mach.Target
}

// New returns a compiler for the given targets. The first is the default.
func New(targets ...*mach.Target) *Compiler {
	return &Compiler{slices.Clone(targets)}
}

// Job is one run of the command ccc. Every field but Args may be left out.
type Job struct {
	// Args is the command line without the program's name.
	Args []string

	// Files holds the sources and headers; its top is the working folder.
	// It is never written to.
	Files fs.FS

	// Stdin is what the input "-" reads.
	Stdin io.Reader

	// Env holds entries of the form "NAME=value".
	Env []string

	// Program is the name by which the command was called. One such as
	// "aarch64-linux-gnu-ccc" chooses the default target.
	Program string

	// Terminal says that Result.Stderr goes to a terminal, which gets colour.
	Terminal bool

	// Threads bounds how many functions are compiled at once; 0 uses every
	// core. The output does not depend on it.
	Threads int

	// Reclaim, if set, is called between phases, at the points where the most
	// memory has just become garbage. A program that does nothing but compile
	// can run the collector there, and so reuse pages instead of asking for more.
	Reclaim func()
}

// Result is what a Job came to.
type Result struct {
	// ExitCode is 0 for success, 1 for errors in the input or the arguments,
	// and 4 for a fault in ccc itself.
	ExitCode int

	// Files holds the outputs, under the names that the command would write
	// them to. An input that has errors leaves none.
	Files map[string][]byte

	// Programs names those of Files that are linked, and so get the run bit.
	Programs []string

	// Stdout is what the command would print, such as the text of -E.
	Stdout []byte

	// Stderr holds Diagnostics as text, and any dumps and timings.
	Stderr []byte

	// Diagnostics holds the errors and warnings, each with its notes.
	Diagnostics []diag.Diagnostic
}

// Run carries out a job. Errors in the C source or in the arguments are part of
// the result; the error is not nil only if ctx ends before the job does.
func (c *Compiler) Run(ctx context.Context, job Job) (Result, error) {
	result, err := driver.Run(ctx, c.targets, driver.Job(job))
	return Result(result), err
}
