package driver

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// fault is a failure of ccc itself, as opposed to an error in its input.
type fault struct {
	pass     string
	function string // of the C source; empty outside any
	cause    any
}

// Error returns the fault as one line.
func (f *fault) Error() string {
	text := "in pass " + f.pass
	if f.function != "" {
		text += ", function " + f.function
	}
	cause, _, _ := strings.Cut(fmt.Sprint(f.cause), "\n")
	return text + ": " + cause
}

// guard runs work, and turns a panic into the fault that place describes then.
func guard(place *fault, work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = &fault{place.pass, place.function, fmt.Sprintf("%v (%s)", cause, panicSite())}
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
