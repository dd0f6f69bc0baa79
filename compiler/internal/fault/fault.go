// Package fault turns a panic in the compiler into an error of one line, which
// names the pass and the function that was being compiled.
package fault

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// Place is what a goroutine is working on. The goroutine keeps it up to date.
type Place struct {
	Pass     string
	Function string // of the C source; empty outside any
}

// Fault returns the error for a failure of ccc itself, here and now.
func (p *Place) Fault(cause any) error {
	where := "pass " + p.Pass
	if p.Function != "" {
		where += ", function " + p.Function
	}
	return fmt.Errorf("%s: %s", where, FirstLine(cause))
}

// FirstLine returns as much of cause as fits a message of one line.
func FirstLine(cause any) string {
	line, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
	return line
}

// Guard runs work, and returns its error or the fault for its panic.
func (p *Place) Guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w (%s)", p.Fault(cause), panicSite())
		}
	}()
	return work()
}

// panicSite returns the file and line of ccc at which the current panic began.
// It must be called by a deferred function.
func panicSite() string {
	var callers [32]uintptr
	const callersAndDeferred = 3
	frames := runtime.CallersFrames(callers[:runtime.Callers(callersAndDeferred, callers[:])])
	for {
		frame, more := frames.Next()
		if !more || strings.Contains(frame.Function, "/ccc/") {
			return fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line)
		}
	}
}
