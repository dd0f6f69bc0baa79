// Package wasm runs ccc.wasm inside a Go program, with the wazero engine. It has the shape of
// package compiler, but the compiler's version is that of the module, and a job can reach nothing
// beyond the files that it is given.
//
//	c, err := wasm.New(module, wasm.Options{CacheDir: dir})
//	defer c.Close(ctx)
//	result, err := c.Run(ctx, wasm.Job{Args: []string{"-O2", "-c", "a.c"}, Files: os.DirFS("src")})
//	object := result.Files["a.o"]
package wasm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental/sysfs"
	"github.com/tetratelabs/wazero/sys"
)

// Options are the settings of a Compiler.
type Options struct {
	// CacheDir is a folder in which the module's machine code is kept between processes, which
	// saves seconds on each one's first job. Empty keeps nothing on disk.
	CacheDir string
}

// Job is one run of the compiler.
type Job struct {
	// Args is the command line, without the program's name.
	Args []string
	// Files is both the working directory and the root. It is only read, and may be nil.
	Files fs.FS
	// Stdin is what the input "-" reads. It may be nil.
	Stdin io.Reader
	// Env is the whole environment, as NAME=value.
	Env []string
	// FixedTimer makes the timer, like the calendar, independent of the host: it advances only when
	// it is read.
	FixedTimer bool
	// RawStderr leaves the diagnostics in Result.Stderr, as the command prints them, and not in
	// Result.Diagnostics.
	RawStderr bool
}

// Result is what a job produced. Errors in the C code are a Result, not an error of Run.
type Result struct {
	// ExitCode is 0 for success, 1 for errors in the input or arguments, and 4 for a fault in ccc.
	ExitCode int
	// Files holds the outputs, by their paths from the root.
	Files       map[string][]byte
	Diagnostics []Diagnostic
	Stdout      []byte
	// Stderr is what the compiler printed besides its diagnostics, such as -ftime-report's table.
	Stderr []byte
}

// Compiler runs jobs, each in a fresh instance of the module. It is safe for concurrent use.
type Compiler struct {
	cache wazero.CompilationCache
	// Code that can be interrupted polls in every loop and is much slower, so the module is
	// translated in both ways, each when first needed.
	plain, interruptible engine
}

// New returns a compiler for the contents of a ccc.wasm. The first job translates the module, and
// reports it if it is damaged.
func New(module []byte, options Options) (*Compiler, error) {
	if !bytes.HasPrefix(module, []byte("\x00asm")) {
		return nil, errors.New("wasm: not a WebAssembly module")
	}
	c := &Compiler{cache: wazero.NewCompilationCache()}
	if options.CacheDir != "" {
		var err error
		if c.cache, err = wazero.NewCompilationCacheWithDir(options.CacheDir); err != nil {
			return nil, fmt.Errorf("wasm: %w", err)
		}
	}
	config := wazero.NewRuntimeConfig().WithCompilationCache(c.cache)
	c.plain = engine{binary: module, config: config}
	c.interruptible = engine{binary: module, config: config.WithCloseOnContextDone(true)}
	return c, nil
}

// Close frees the translated code. No job may be running.
func (c *Compiler) Close(ctx context.Context) error {
	return errors.Join(c.plain.close(ctx), c.interruptible.close(ctx), c.cache.Close(ctx))
}

// Run runs a job. The error is the context's if that ends first, or else says why the module could
// not run. A context that can be cancelled makes the job slower; see [context.WithoutCancel].
func (c *Compiler) Run(ctx context.Context, job Job) (Result, error) {
	engine := &c.plain
	if ctx.Done() != nil {
		engine = &c.interruptible
	}
	var stdout, stderr bytes.Buffer
	files := newOverlay(job.Files)
	err := engine.run(ctx, job.config(files).WithStdout(&stdout).WithStderr(&stderr))
	if ctx.Err() != nil {
		return Result{}, ctx.Err()
	}
	result := Result{Files: files.outputs(), Stdout: stdout.Bytes(), Stderr: stderr.Bytes()}
	if exit, ok := errors.AsType[*sys.ExitError](err); ok {
		result.ExitCode = int(exit.ExitCode())
	} else if err != nil {
		return Result{}, fmt.Errorf("wasm: %w", err)
	}
	if !job.RawStderr {
		result.Diagnostics, result.Stderr = splitDiagnostics(result.Stderr)
	}
	return result, nil
}

// config describes the guest's world. Its calendar and random numbers stay wazero's fixed ones; only
// the timer is real by default, since the guest's collector paces itself by it.
func (job Job) config(files *overlay) wazero.ModuleConfig {
	args := []string{"ccc"}
	if !job.RawStderr {
		args = append(args, "-fdiagnostics-format=json")
	}
	config := wazero.NewModuleConfig().
		WithName(""). // nameless instances may run side by side
		WithArgs(append(args, job.Args...)...).
		WithFSConfig(wazero.NewFSConfig().(sysfs.FSConfig).WithSysFSMount(files, "/")).
		WithStdin(job.Stdin)
	if !job.FixedTimer {
		config = config.WithSysNanotime().WithSysNanosleep()
	}
	for _, variable := range job.Env {
		name, value, _ := strings.Cut(variable, "=")
		config = config.WithEnv(name, value)
	}
	return config.WithEnv("PWD", "/")
}
