package harness

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/ccc/ccc/internal/oracle"
)

// GCC, as a Runner's Compiler, puts each target's gcc in ccc's place. That tests the test programs.
const GCC = "gcc"

// Case is a program on one target at one level.
type Case struct {
	Program *Program
	Target  oracle.Target
	Level   string
}

func (c Case) String() string { return c.Program.Name + "/" + c.Target.Name + "/" + c.Level }

// Args returns the arguments that any compiler takes for the case, when run in the program's folder.
// The mode is -c or -S.
func (c Case) Args(mode, output string) []string {
	return slices.Concat([]string{"-" + c.Level}, c.Program.Flags, []string{mode, c.Program.Source, "-o", output})
}

// LinkArgs returns the arguments with which ccc links the named objects.
func (c Case) LinkArgs(objects map[string][]byte, output string) []string {
	return append(slices.Sorted(maps.Keys(objects)), "--target="+c.Target.Triple(), "-lm", "-o", output)
}

// Runner compiles, links, runs and judges cases. It is safe for concurrent use.
type Runner struct {
	Compiler string        // the absolute path of ccc, or GCC
	Flags    []string      // for ccc alone
	Assemble bool          // make objects by way of -S and GNU as
	Link     bool          // link with ccc, not with gcc
	Timeout  time.Duration // for a compiled program; zero means oracle.ProgramTimeout
	Cache    Cache
}

// Check compiles the case and verifies its object. If the case fails, the error is a *Failure.
func (r Runner) Check(ctx context.Context, c Case, want Expectation) error {
	object, err := r.Object(ctx, c)
	if err != nil {
		return err
	}
	return r.Verify(ctx, c, object, want)
}

// Assembly returns the case's -S output.
func (r Runner) Assembly(ctx context.Context, c Case) ([]byte, error) { return r.compile(ctx, c, "-S") }

// Object returns the case's object file.
func (r Runner) Object(ctx context.Context, c Case) ([]byte, error) {
	if !r.Assemble {
		return r.compile(ctx, c, "-c")
	}
	assembly, err := r.Assembly(ctx, c)
	if err != nil {
		return nil, err
	}
	return produceFile(func(output string) error {
		command := c.Target.Assemble("-", output)
		command.Stdin = assembly
		return runStep(ctx, command, BadAssembly)
	})
}

// AssembleText returns the object that ccc makes of assembly text.
func (r Runner) AssembleText(ctx context.Context, target oracle.Target, text []byte) ([]byte, error) {
	return produceFile(func(output string) error {
		args := []string{r.Compiler, "--target=" + target.Triple(), "-c", "-x", "assembler", "-", "-o", output}
		return runStep(ctx, oracle.Command{Args: args, Stdin: text}, Refused)
	})
}

func (r Runner) compile(ctx context.Context, c Case, mode string) ([]byte, error) {
	return produceFile(func(output string) error {
		command := c.Target.GCC(c.Args(mode, output)...)
		if r.Compiler != GCC {
			command.Args = slices.Concat([]string{r.Compiler, "--target=" + c.Target.Triple()}, r.Flags, c.Args(mode, output))
		}
		command.Dir = c.Program.Dir
		result, err := command.Run(ctx)
		if err != nil {
			return err
		}
		if _, err := os.Stat(output); result.ExitCode == 0 && err == nil {
			return nil
		}
		if result.ExitCode == 1 && bytes.Contains(result.Stderr, []byte("error")) {
			return failure(Refused, result.Stderr, result.Status)
		}
		return failure(Fault, result.Stderr, result.Status+", and no output")
	})
}

// Verify links the object and runs it. That is most of a case's cost, so it is skipped for bytes
// that have met the same expectation before.
func (r Runner) Verify(ctx context.Context, c Case, object []byte, want Expectation) error {
	check := func(subject []byte, run func() (oracle.Result, error)) error {
		key := []any{"passed", toolchainKey(c.Target), sha256.Sum256(subject), c.Program.Args,
			sourceKey(c.Program.Dir, c.Program.Companions...), want}
		_, err := r.Cache.memo(key, func() ([]byte, error) {
			result, err := run()
			if err != nil {
				return nil, err
			}
			return nil, want.Judge(result)
		})
		return err
	}
	if !r.Link {
		return check(object, func() (oracle.Result, error) { return r.Execute(ctx, c, object) })
	}
	executable, err := r.Executable(ctx, c, object)
	if err != nil {
		return err
	}
	return check(executable, func() (oracle.Result, error) { return r.run(ctx, c, executable) })
}

// Execute links the object, and runs it in an empty folder.
func (r Runner) Execute(ctx context.Context, c Case, object []byte) (oracle.Result, error) {
	executable, err := r.Executable(ctx, c, object)
	if err != nil {
		return oracle.Result{}, err
	}
	return r.run(ctx, c, executable)
}

// Objects returns the object and those of the program's companions, by the names that they are linked under.
func (r Runner) Objects(ctx context.Context, c Case, object []byte) (objects map[string][]byte, err error) {
	objects = map[string][]byte{"0.o": object}
	for i, source := range c.Program.Companions {
		if objects[fmt.Sprintf("%d.o", i+1)], err = r.companion(ctx, c, source); err != nil {
			return nil, err
		}
	}
	return objects, nil
}

// Executable links the object with the program's companions.
func (r Runner) Executable(ctx context.Context, c Case, object []byte) ([]byte, error) {
	objects, err := r.Objects(ctx, c, object)
	if err != nil {
		return nil, err
	}
	return produceFile(func(output string) error {
		link := c.Target.Link(output, slices.Sorted(maps.Keys(objects))...)
		if r.Link {
			link.Args = append([]string{r.Compiler}, c.LinkArgs(objects, output)...)
		}
		link.Dir = filepath.Dir(output)
		for name, object := range objects {
			if err := os.WriteFile(filepath.Join(link.Dir, name), object, 0o644); err != nil {
				return err
			}
		}
		return runStep(ctx, link, LinkFailure)
	})
}

func (r Runner) run(ctx context.Context, c Case, executable []byte) (result oracle.Result, err error) {
	err = inScratch(func(dir string) error {
		// A process that starts while the file is open for writing would inherit it, and keep it from running.
		syscall.ForkLock.RLock()
		err := os.WriteFile(filepath.Join(dir, "program"), executable, 0o755)
		syscall.ForkLock.RUnlock()
		if err == nil {
			run := c.Target.Program("./program", c.Program.Args...)
			run.Dir, run.Timeout = dir, cmp.Or(r.Timeout, run.Timeout)
			result, err = run.Run(ctx)
		}
		return err
	})
	return result, err
}

// companion compiles with optimization, so that gcc's code leans on all that the ABI promises.
func (r Runner) companion(ctx context.Context, c Case, source string) ([]byte, error) {
	key := []any{"companion", toolchainKey(c.Target), sourceKey(c.Program.Dir, source)}
	return r.Cache.memo(key, func() ([]byte, error) {
		return produceFile(func(output string) error {
			_, err := c.Target.GCC("-O2", "-I", c.Program.Dir, "-c", source, "-o", output).Check(ctx)
			return err
		})
	})
}

// Judge returns a *Failure unless the result meets the expectation.
func (want Expectation) Judge(got oracle.Result) error {
	if got.TimedOut {
		return &Failure{Timeout, got.Status}
	}
	if got.ExitCode != want.ExitCode {
		const limit = 500 // a failed check prints its place last
		output := bytes.TrimSpace(slices.Concat(got.Stdout, got.Stderr))
		output = output[max(0, len(output)-limit):]
		lastLine := output[bytes.LastIndexByte(output, '\n')+1:]
		return &Failure{WrongResult, fmt.Sprintf("%s, want %d; last output %q", got.Status, want.ExitCode, lastLine)}
	}
	if difference := firstDifference(got.Stdout, want.Stdout); want.CheckStdout && difference != "" {
		return &Failure{WrongResult, difference}
	}
	return nil
}

// runStep runs a tool whose failure is the case's, with the given outcome.
func runStep(ctx context.Context, command oracle.Command, outcome Outcome) error {
	result, err := command.Run(ctx)
	if err == nil && result.ExitCode != 0 {
		return failure(outcome, result.Stderr, result.Status)
	}
	return err
}

// produceFile returns the contents of the file that write makes at the path it is given.
func produceFile(write func(output string) error) (data []byte, err error) {
	err = inScratch(func(dir string) error {
		output := filepath.Join(dir, "output")
		if err := write(output); err != nil {
			return err
		}
		data, err = os.ReadFile(output)
		return err
	})
	return data, err
}

func inScratch(work func(dir string) error) error {
	dir, err := os.MkdirTemp("", "ccc-dev")
	if err != nil {
		return err
	}
	return cmp.Or(work(dir), os.RemoveAll(dir))
}
