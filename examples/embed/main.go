// Command embed shows a Go program that hosts ccc.wasm. It compiles a C file for every target, and
// prints the code of one function for each. ./build.sh demo runs it.
//
//	embed ccc.wasm FILE.c FUNCTION
package main

import (
	"bytes"
	"context"
	"debug/elf"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/ccc/ccc/wasm"
)

func main() {
	err := errors.New("usage: embed ccc.wasm FILE.c FUNCTION")
	if len(os.Args) == 4 {
		err = run(context.Background(), os.Args[1], os.Args[2], os.Args[3])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, modulePath, source, function string) (err error) {
	module, err := os.ReadFile(modulePath)
	if err != nil {
		return err
	}
	var options wasm.Options
	if dir, err := os.UserCacheDir(); err == nil {
		options.CacheDir = filepath.Join(dir, "ccc-wasm")
	}
	compiler, err := wasm.New(module, options)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, compiler.Close(ctx)) }()

	fmt.Printf("Compiling %s at -O2 inside %s, which sees only that file's folder.\n", source, modulePath)
	for _, target := range []string{"x86_64-linux-gnu", "i686-linux-gnu", "aarch64-linux-gnu", "riscv64-linux-gnu"} {
		object, err := compile(ctx, compiler, source, "--target="+target, "-c")
		if err != nil {
			return err
		}
		header, err := elf.NewFile(bytes.NewReader(object))
		if err != nil {
			return err
		}
		assembly, err := compile(ctx, compiler, source, "--target="+target, "-S")
		if err != nil {
			return err
		}
		fmt.Printf("\n%s: an object of %d bytes (%v, %v)\n", target, len(object), header.Class, header.Machine)
		printFunction(string(assembly), function)
	}
	return nil
}

func compile(ctx context.Context, compiler *wasm.Compiler, source string, args ...string) ([]byte, error) {
	result, err := compiler.Run(ctx, wasm.Job{
		Args:  append(args, "-O2", filepath.Base(source), "-o", "output"),
		Files: os.DirFS(filepath.Dir(source)),
	})
	if err != nil {
		return nil, err
	}
	for _, diagnostic := range result.Diagnostics {
		fmt.Fprintln(os.Stderr, diagnostic)
	}
	if result.ExitCode != 0 {
		return nil, fmt.Errorf("%sccc exited with %d", result.Stderr, result.ExitCode)
	}
	return result.Files["output"], nil
}

// printFunction prints a function's labels and instructions, without the directives.
func printFunction(assembly, function string) {
	_, body, _ := strings.Cut(assembly, "\n"+function+":\n")
	body, _, _ = strings.Cut(body, ".size")
	fmt.Printf("%s:\n", function)
	for line := range strings.Lines(body) {
		if text := strings.TrimSpace(line); text != "" && (text[0] != '.' || strings.HasSuffix(text, ":")) {
			fmt.Print(line)
		}
	}
}
