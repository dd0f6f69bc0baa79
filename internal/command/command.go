// Package command is the command ccc on real files and streams. The native
// program, ccc.wasm and the npm package's "npx ccc" share it.
package command

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

// Run carries out a command line, whose first word is the program's name, and
// returns the exit status.
func Run(argv, env []string) int {
	prepareHugePages(argv[1:])
	reclaim := restCollector()
	host := vfs.NewHost()
	args, program := splitRun(argv[1:])
	result, err := compiler.New(targets.All()...).Run(context.Background(), compiler.Job{
		Args:     args,
		Files:    host,
		Stdin:    host.Stdin(),
		Env:      env,
		Program:  argv[0],
		Terminal: isTerminal(os.Stderr),
		Reclaim:  reclaim,
	})
	var executable []byte
	if program != nil {
		executable, result.Stdout = result.Stdout, nil
	}
	if err == nil {
		err = withoutInterruption(func() error { return deliver(host, result) })
	}
	if err == nil && executable != nil {
		err = runProgram(executable, program, env)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, diag.Diagnostic{Severity: diag.Error, Message: err.Error()})
		return max(result.ExitCode, 1)
	}
	return result.ExitCode
}

// deliver writes the result. The streams come first, so that no file changes if they fail.
func deliver(host *vfs.Host, result compiler.Result) error {
	if len(result.Stderr) > 0 {
		_, _ = os.Stderr.Write(result.Stderr) // there is nowhere to report its failure
	}
	if len(result.Stdout) > 0 {
		if _, err := os.Stdout.Write(result.Stdout); err != nil {
			return writeError(err)
		}
	}
	var outputs []vfs.Output
	for _, name := range slices.Sorted(maps.Keys(result.Files)) {
		out := vfs.Output{Name: name, Data: result.Files[name], Perm: 0o666}
		if slices.Contains(result.Programs, name) {
			out.Perm = 0o777
		}
		outputs = append(outputs, out)
	}
	return writeError(host.WriteFiles(outputs...))
}

func writeError(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", failure.Path, failure.Err)
	}
	return err
}

// isTerminal also asks for $TERM, since WASI runtimes call every stream a
// character device.
func isTerminal(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0 && os.Getenv("TERM") != ""
}
