// Command slim rewrites a module from Go's linker in place, so that it is smaller,
// starts sooner and runs faster:
//
//   - Go makes every jump by setting a variable and going back to one table at the
//     top of the function. That is slow to run, and slower still for an engine to
//     optimize. slim gives the function real branches and loops.
//   - Go works out the address of a stack slot for each access. slim makes it an offset.
//   - Go's linker leaves out every run of eight zero bytes, and so writes some
//     100,000 data segments. Their headers compress far worse than the zeros
//     would, and the engine copies each segment by itself. slim joins them.
//   - With --no-lines, slim clears the tables that give each instruction its
//     function's name, file, line and inlined calls. They serve only to say where in
//     ccc a fault of its own arose.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/pflag"
)

func main() {
	noLines := pflag.Bool("no-lines", false, "clear the tables of files, lines and names")
	if pflag.Parse(); pflag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: slim [--no-lines] MODULE.wasm")
		os.Exit(1)
	}
	if err := slimFile(pflag.Arg(0), *noLines); err != nil {
		fmt.Fprintln(os.Stderr, "slim:", err)
		os.Exit(1)
	}
}

func slimFile(name string, noLines bool) error {
	module, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	if module, err = slim(module, noLines); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return os.WriteFile(name, module, 0o666)
}

func slim(module []byte, noLines bool) ([]byte, error) {
	return rewriteSections(module, func(id int, contents []byte) ([]byte, error) {
		switch id {
		case codeSection:
			return rewriteCode(contents)
		case dataSection:
			return rewriteMemory(contents, noLines)
		}
		return contents, nil
	})
}

// rewriteCode restructures each function that has Go's usual form, and keeps the others.
func rewriteCode(section []byte) ([]byte, error) {
	r := reader{rest: section}
	count := r.number()
	out := appendNumber(nil, count)
	for range count {
		body := r.bytes(r.number())
		if r.short {
			return nil, errors.New("a function is cut short")
		}
		if f := parseFunction(body); f != nil {
			for i := range f.pieces {
				f.pieces[i].foldAddresses()
			}
			body = f.structured()
		}
		out = appendSized(out, body)
	}
	return out, nil
}
