package harness

import (
	"bytes"
	"fmt"
	"strings"
)

// Outcome is the way in which a case failed.
type Outcome string

// The outcomes.
const (
	Refused     Outcome = "refused"       // ccc gave a diagnostic
	Fault       Outcome = "fault in ccc"  // ccc crashed, hung or reported a fault of its own
	BadAssembly Outcome = "bad assembly"  // GNU as rejected ccc's -S output
	LinkFailure Outcome = "link failure"  // ccc's object could not be linked
	WrongResult Outcome = "wrong result"  // the exit status or the output differs
	Timeout     Outcome = "timeout"       // the program did not end
	LeftOut     Outcome = "fails for gcc" // there is no right result to compare with
)

// Failure is the error for a case that did not pass. Any other error is the harness's own.
type Failure struct {
	Outcome Outcome
	Detail  string
}

func (f *Failure) Error() string { return string(f.Outcome) + ": " + f.Detail }

// Headline returns the most telling line of the detail.
func (f *Failure) Headline() string {
	lines := strings.Split(f.Detail, "\n")
	for _, line := range lines {
		for _, mark := range []string{"error:", "Error:", "undefined reference"} {
			if strings.Contains(line, mark) {
				return line
			}
		}
	}
	return lines[0]
}

// failure builds a Failure from the start of a tool's messages.
func failure(outcome Outcome, messages []byte, status string) *Failure {
	const limit = 4000
	messages = bytes.TrimSpace(messages[:min(len(messages), limit)])
	return &Failure{outcome, strings.TrimSpace(string(messages) + "\n" + status)}
}

// Expectation is what a program must do. The zero value expects exit status 0 and any output, which
// suits a program that checks itself.
type Expectation struct {
	ExitCode    int
	Stdout      []byte
	CheckStdout bool
}

// firstDifference describes the first line in which two outputs differ, or returns "".
func firstDifference(got, want []byte) string {
	if bytes.Equal(got, want) {
		return ""
	}
	gotLines, wantLines := bytes.SplitAfter(got, []byte("\n")), bytes.SplitAfter(want, []byte("\n"))
	// Only the last piece of each lacks a newline, so the two differ no later than there.
	i := 0
	for bytes.Equal(gotLines[i], wantLines[i]) {
		i++
	}
	return fmt.Sprintf("line %d is %.200q, want %.200q", i+1, gotLines[i], wantLines[i])
}
