package oracle

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

const (
	// ToolTimeout bounds a command that sets no timeout of its own.
	ToolTimeout = 5 * time.Minute
	// ProgramTimeout bounds a compiled test program.
	ProgramTimeout = 20 * time.Second

	// maxOutput bounds each captured stream, since a miscompiled program may print without end.
	maxOutput = 64 << 20
)

// Command describes one run of a tool or a compiled program.
type Command struct {
	Args    []string // the program and its arguments
	Dir     string   // the working directory; empty for the current one
	Env     []string // added to the environment
	Stdin   []byte
	Timeout time.Duration // zero means ToolTimeout
}

// Result is what a command did.
type Result struct {
	ExitCode       int    // -1 if a signal ended it
	Status         string // in words, such as "exit status 1" or "signal: segmentation fault"
	TimedOut       bool
	Stdout, Stderr []byte
	Wall, CPU      time.Duration

	// PeakMemory is the resident bytes of its largest process, or zero where the host does not tell.
	// Linux starts a child's count at the peak of the process that runs it.
	PeakMemory int64
}

// String returns the command line.
func (c Command) String() string { return strings.Join(c.Args, " ") }

// Run runs the command to its end. The error is for a command that could not start, or for a
// cancelled context; an exit status, a signal or a timeout is part of the result.
func (c Command) Run(ctx context.Context) (Result, error) {
	timeout := c.Timeout
	if timeout == 0 {
		timeout = ToolTimeout
	}
	limited, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()

	var stdout, stderr cappedBuffer
	cmd := exec.CommandContext(limited, c.Args[0], c.Args[1:]...)
	cmd.Dir = c.Dir
	cmd.Env = append(append(os.Environ(), "LC_ALL=C"), c.Env...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(c.Stdin), &stdout, &stderr
	cmd.WaitDelay = 5 * time.Second // a killed command's children may keep its pipes open

	start := time.Now()
	err := cmd.Run()
	if ctx.Err() != nil {
		return Result{}, ctx.Err()
	}
	state := cmd.ProcessState
	if state == nil {
		return Result{}, err
	}
	result := Result{
		ExitCode:   state.ExitCode(),
		Status:     state.String(),
		TimedOut:   err != nil && errors.Is(limited.Err(), context.DeadlineExceeded),
		Stdout:     stdout.data,
		Stderr:     stderr.data,
		Wall:       time.Since(start),
		CPU:        state.UserTime() + state.SystemTime(),
		PeakMemory: peakMemory(state),
	}
	if result.TimedOut {
		result.Status = fmt.Sprintf("timed out after %v", timeout)
	}
	return result, nil
}

// Check is Run for a command that must succeed: any other end is an error that quotes its messages.
func (c Command) Check(ctx context.Context) (Result, error) {
	result, err := c.Run(ctx)
	if err == nil && result.ExitCode != 0 {
		err = fmt.Errorf("%v: %s\n%s", c, result.Status, bytes.TrimSpace(result.Stderr))
	}
	return result, err
}

// cappedBuffer keeps the first maxOutput bytes written to it.
type cappedBuffer struct{ data []byte }

func (b *cappedBuffer) Write(p []byte) (int, error) {
	b.data = append(b.data, p[:min(len(p), maxOutput-len(b.data))]...)
	return len(p), nil
}
