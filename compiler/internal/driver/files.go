package driver

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/vfs"
)

// readSource reads a file that no output may replace.
func (j *job) readSource(name string) ([]byte, error) {
	content, err := j.files.ReadFile(name)
	if err == nil && !vfs.IsBundled(name) {
		j.sources = append(j.sources, name)
	}
	return content, err
}

// readText is readSource for a string.
func (j *job) readText(name string) (string, error) {
	content, err := j.readSource(name)
	return string(content), err
}

// readInput returns the name that in has in diagnostics, and its content.
func (j *job) readInput(in input) (name, content string, err error) {
	if in.path != "-" {
		content, err = j.readText(in.path)
		return in.path, content, err
	}
	var text strings.Builder
	if j.Stdin != nil {
		_, err = io.Copy(&text, j.Stdin)
	}
	return "<stdin>", text.String(), err
}

// reportUnreadable reports a file of the command line, with the likely cause.
func (j *job) reportUnreadable(r *diag.Reporter, name string, err error) {
	report := r.Report(diag.NoPos, diag.InputUnreadable, name, withoutPath(err))
	if spelled := j.otherSpelling(".", name); spelled != "" {
		report.Note(diag.NoPos, diag.HeaderInOtherCase, spelled)
	} else {
		noteLookalike(report, name)
	}
}

// withoutPath takes the file's name off an error, for a message that gives it anyway.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// write adds an output to the result; "-" is the standard output.
func (j *job) write(name string, data []byte) {
	switch {
	case name != "-":
		j.result.Files[name] = data
	case j.result.Stdout == nil:
		j.result.Stdout = data
	default:
		j.result.Stdout = append(j.result.Stdout, data...)
	}
}

// protectSources drops all outputs if one would replace a source. It runs last, since
// a later input may read what an earlier one writes.
func (j *job) protectSources() {
	files := vfs.New(j.Files) // without a sysroot's archive mounted over its own file
	for _, name := range slices.Sorted(maps.Keys(j.result.Files)) {
		isSame := func(source string) bool { return files.SameFile(source, name) }
		if info, err := files.Stat(name); err == nil && info.Mode().IsRegular() && slices.ContainsFunc(j.sources, isSame) {
			j.reporter.Report(diag.NoPos, diag.OutputIsInput, name)
			j.result.Files, j.result.Programs = map[string][]byte{}, nil
		}
	}
}
