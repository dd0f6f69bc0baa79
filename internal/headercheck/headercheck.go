// Package headercheck compares the bundled headers with each target's real glibc.
//
// Nothing is listed by hand. gcc reads the bundled headers and tells what they
// declare (survey.go). Each declaration becomes a line of C whose type and value
// state a fact about it (probe.go). gcc compiles those lines once with the bundled
// headers and once with glibc's, and the two results must agree (measure.go).
package headercheck

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/ccc/ccc/internal/oracle"
	"github.com/ccc/ccc/vfs"
)

// A Setting is a target and the flags that choose a dialect and feature macros.
type Setting struct {
	Target oracle.Target
	Flags  string
}

func (s Setting) String() string { return strings.TrimSpace(s.Target.Name + " " + s.Flags) }

// Settings returns the settings worth checking on a target. The editions of the
// standards hide the same names everywhere, so only x86-64 tries them.
func Settings(target oracle.Target) []Setting {
	flags := []string{"", "-D_GNU_SOURCE"}
	switch target.Name {
	case "x86_64":
		flags = append(flags, "-std=c89", "-std=c11", "-std=c99 -D_POSIX_C_SOURCE=200809L",
			"-std=c99 -D_XOPEN_SOURCE=600", "-D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64")
	case "i686":
		flags = append(flags, "-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64",
			"-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64")
	}
	var settings []Setting
	for _, f := range flags {
		settings = append(settings, Setting{target, f})
	}
	return settings
}

// A Tree is a set of headers unpacked into a folder, where gcc can read them.
type Tree struct {
	dir     string   // holds include/ and scratch files
	headers []string // those that a program may include, sorted
}

// Unpack writes the bundled headers below dir, which the caller removes.
func Unpack(dir string) (*Tree, error) {
	tree := &Tree{dir: dir}
	return tree, tree.unpack(vfs.New(nil), "")
}

func (t *Tree) unpack(files *vfs.FS, folder string) error {
	entries, err := files.ReadDir(vfs.BundledInclude + "/" + folder)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(t.path(folder), 0o777); err != nil {
		return err
	}
	for _, entry := range entries {
		if err := t.unpackEntry(files, folder+entry.Name(), entry); err != nil {
			return err
		}
	}
	return nil
}

func (t *Tree) unpackEntry(files *vfs.FS, name string, entry fs.DirEntry) error {
	if entry.IsDir() {
		return t.unpack(files, name+"/")
	}
	text, err := files.ReadFile(vfs.BundledInclude + "/" + name)
	if err != nil {
		return err
	}
	if !strings.HasPrefix(name, "bits/") && !vfs.IsIntrinsicsHeader(name) { // gcc cannot read those
		t.headers = append(t.headers, name)
	}
	return os.WriteFile(t.path(name), text, 0o666)
}

func (t *Tree) path(header string) string { return filepath.Join(t.dir, "include", header) }

// c89Headers are what a program in strict C89 may include.
const c89Headers = "assert.h ctype.h errno.h float.h limits.h locale.h math.h setjmp.h signal.h " +
	"stdarg.h stddef.h stdio.h stdlib.h string.h time.h"

// c11Headers are those that later editions added, but for <tgmath.h>.
const c11Headers = "complex.h fenv.h inttypes.h iso646.h stdalign.h stdatomic.h stdbool.h stdint.h " +
	"stdnoreturn.h threads.h uchar.h wchar.h wctype.h"

// includeAll returns a source that includes every header that the setting offers.
func (t *Tree) includeAll(s Setting) string {
	headers := t.headers
	switch s.Flags {
	case "-std=c89":
		headers = strings.Fields(c89Headers)
	case "-std=c11":
		headers = strings.Fields(c89Headers + " " + c11Headers)
	}
	var source strings.Builder
	for _, header := range headers {
		// <tgmath.h> would hide the functions of <math.h>, and <libgen.h> GNU's basename.
		if !newerThanOracle(header) && header != "tgmath.h" && header != "libgen.h" {
			fmt.Fprintf(&source, "#include <%s>\n", header)
		}
	}
	return source.String()
}

// newerThanOracle reports whether a header is one of C23 that gcc 12 and its glibc lack.
func newerThanOracle(header string) bool { return header == "stdbit.h" || header == "stdckdint.h" }

// A reader is gcc under one setting, looking at one of the two sets of headers.
type reader struct {
	target oracle.Target
	flags  []string
}

// readers returns gcc on the bundled headers, and gcc on its own.
func (t *Tree) readers(s Setting) (bundled, glibc reader) {
	flags := strings.Fields(s.Flags)
	return reader{s.Target, slices.Concat(flags, []string{"-nostdinc", "-isystem", t.path("")})}, reader{s.Target, flags}
}

func (r reader) command(source string, args ...string) oracle.Command {
	command := r.target.GCC(slices.Concat(r.flags, args, []string{"-x", "c", "-"})...)
	command.Stdin = []byte(source)
	return command
}

// A Result is the outcome of one setting.
type Result struct {
	Setting  Setting
	Facts    int      // how many were compared
	Findings []string // one line for each disagreement
}

// Check compares the tree with glibc under each setting.
func (t *Tree) Check(ctx context.Context, settings []Setting) ([]Result, error) {
	return inParallel(settings, func(s Setting) (Result, error) {
		result, err := t.check(ctx, s)
		if err != nil {
			err = fmt.Errorf("%s: %w", s, err)
		}
		return result, err
	})
}

func (t *Tree) check(ctx context.Context, s Setting) (Result, error) {
	result := Result{Setting: s}
	scratch, err := os.MkdirTemp(t.dir, "scratch")
	if err != nil {
		return result, err
	}
	bundled, glibc := t.readers(s)
	source := t.includeAll(s)
	probes, err := bundled.survey(ctx, source, scratch)
	if err != nil {
		return result, err
	}
	ours, err := bundled.measure(ctx, source, probes, filepath.Join(scratch, "bundled.o"))
	if err != nil {
		return result, err
	}
	theirs, err := glibc.measure(ctx, source, probes, filepath.Join(scratch, "glibc.o"))
	if err != nil {
		return result, err
	}
	for i, p := range probes {
		if ours[i] != theirs[i] {
			result.Findings = append(result.Findings, fmt.Sprintf("%s: bundled %s; glibc %s", p.subject, ours[i], theirs[i]))
		} else if ours[i] != (fact{}) {
			result.Facts++
		}
	}
	tooNew, err := symbolsTooNew(ctx, s.Target, filepath.Join(scratch, "bundled.o"))
	if err != nil {
		return result, err
	}
	misplaced, err := t.misplacedNames(ctx, s, source)
	result.Findings = slices.Concat(result.Findings, tooNew, misplaced)
	return result, err
}

// inParallel applies work to each input, on all cores, and keeps their order.
func inParallel[In, Out any](inputs []In, work func(In) (Out, error)) ([]Out, error) {
	outputs, errs := make([]Out, len(inputs)), make([]error, len(inputs))
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var group sync.WaitGroup
	for i, input := range inputs {
		slots <- struct{}{}
		group.Go(func() {
			outputs[i], errs[i] = work(input)
			<-slots
		})
	}
	group.Wait()
	return outputs, errors.Join(errs...)
}
