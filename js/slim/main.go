// Command slim rewrites the npm package's module in place, so that it compresses
// better and starts sooner. It changes no code, only the initial memory:
//
//   - Go's linker leaves out every run of eight zero bytes, and so writes some
//     100,000 data segments. Their headers compress far worse than the zeros
//     would, and the engine copies each segment by itself. slim joins them.
//   - The tables that give each instruction its function's name, file, line and
//     inlined calls serve only Go's tracebacks, which the package never shows.
//     slim clears them.
package main

import (
	"fmt"
	"os"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: slim MODULE.wasm")
		os.Exit(1)
	}
	if err := slimFile(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "slim:", err)
		os.Exit(1)
	}
}

func slimFile(name string) error {
	module, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	if module, err = rewriteMemory(module, clearLineTables); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return os.WriteFile(name, module, 0o666)
}
