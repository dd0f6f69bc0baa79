// Command ccc-sandbox runs a ccc.wasm that can see only the folders declared on the command line,
// and records what went in and came out. docs/hermetic.md is its manual.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/wasm"
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run is the command, and returns its exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	opts, err := parseOptions(args, stdout)
	if errors.Is(err, pflag.ErrHelp) {
		return 0
	}
	status := 0
	if err == nil {
		status, err = sandbox(opts, stdin, stdout, stderr)
	}
	if err != nil {
		fmt.Fprintf(stderr, "ccc-sandbox: error: %v\n", err)
		return 1
	}
	return status
}

// sandbox runs the compiler and delivers its results. The status is the compiler's.
func sandbox(opts options, stdin io.Reader, stdout, stderr io.Writer) (status int, err error) {
	module, err := readModule(opts.module, opts.sha256)
	if err != nil {
		return 0, err
	}
	files, err := openFolders(opts.in, opts.out)
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, files.close()) }()

	var consumed bytes.Buffer
	result, err := compile(module, opts, files, io.TeeReader(stdin, &consumed))
	if err != nil {
		return 0, err
	}
	_, _ = stderr.Write(result.Stderr) // there is nowhere to report its failure
	if result.ExitCode != 0 {
		for _, refusal := range files.refusals {
			fmt.Fprintf(stderr, "ccc-sandbox: note: %v\n", refusal)
		}
	}
	if err := files.write(result.Files); err != nil {
		return 0, err
	}
	if _, err := stdout.Write(result.Stdout); err != nil {
		return 0, err
	}
	if opts.manifest != "" {
		err = newManifest(module, opts, files.read, consumed.Bytes(), result).write(opts.manifest)
	}
	return result.ExitCode, err
}

// readModule returns the module's bytes, unless pin is set and is not their hash.
func readModule(name, pin string) ([]byte, error) {
	module, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if sum := describe(module).SHA256; pin != "" && !strings.EqualFold(sum, pin) {
		return nil, fmt.Errorf("%s has the SHA-256 %s, but --sha256 asks for %s", name, sum, pin)
	}
	return module, nil
}

// compile runs the module once. Its outputs stay in memory.
func compile(module []byte, opts options, files *folders, stdin io.Reader) (wasm.Result, error) {
	compiler, err := wasm.New(module, wasm.Options{CacheDir: opts.cache})
	if err != nil {
		return wasm.Result{}, fmt.Errorf("%s: %w", opts.module, err)
	}
	memory := &cappedMemory{limit: opts.memory << 20}
	ctx := memory.install(context.Background())
	result, err := compiler.Run(ctx, wasm.Job{
		Args:       opts.args,
		Files:      files,
		Stdin:      stdin,
		Env:        append(memory.environment(), opts.env...),
		FixedTimer: true,
		RawStderr:  true,
	})
	if memory.exceeded && (err != nil || result.ExitCode != 0) {
		err = fmt.Errorf("the compiler needs more than the %d MiB that --memory allows", opts.memory)
	}
	return result, errors.Join(err, compiler.Close(ctx))
}
