// Command ccc is a C cross compiler with gcc's options. The same source builds
// natively and for WASI. docs/command.md is its manual.
package main

import (
	"os"

	"github.com/ccc/ccc/internal/command"
)

func main() {
	os.Exit(command.Run(os.Args, os.Environ()))
}
