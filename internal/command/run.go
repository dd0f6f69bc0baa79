package command

import (
	"fmt"
	"slices"
	"strings"
)

// splitRun looks for "-run FILE ARGS". It returns the arguments that make the
// program on the standard output, and the program's own, or none without -run.
func splitRun(args []string) (compile, program []string) {
	at := slices.Index(args, "-run")
	if at < 0 {
		return args, nil
	}
	file := at + 1
	for file < len(args) && strings.HasPrefix(args[file], "-") && args[file] != "-" {
		file++
	}
	if file == len(args) {
		return slices.Delete(args, at, at+1), nil
	}
	return slices.Concat(args[:at], args[at+1:file+1], []string{"-lm", "-o", "-"}), args[file:]
}

// runProgram replaces this process by the program, and so returns only an error.
func runProgram(executable []byte, argv, env []string) error {
	return fmt.Errorf("cannot run the program on this machine: %w", execute(executable, argv, env))
}
