// Command guest stands in for ccc.wasm in the tests of the host, which need a module that can hang,
// and that tries what the compiler never would.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
)

func main() {
	if err := run(os.Args[2], os.Args[3:]); err != nil {
		fmt.Fprintf(os.Stderr, "[progress]\n[{\"severity\": \"error\", \"file\": \"a.c\",\n\"line\": 3, \"column\": 7, \"message\": %q}]\ndone", err.Error())
		os.Exit(1)
	}
}

func run(verb string, args []string) error {
	switch verb {
	case "copy":
		data, err := os.ReadFile(args[0])
		if err != nil {
			return err
		}
		return errors.Join(os.WriteFile("temporary", data, 0o666), os.Rename("temporary", args[1]))
	case "remove":
		return os.Remove(args[0])
	case "same":
		a, errA := os.Stat(args[0])
		b, errB := os.Stat(args[1])
		fmt.Print(os.SameFile(a, b))
		return errors.Join(errA, errB)
	case "echo":
		fmt.Print(os.Args[1], os.Environ())
		_, err := io.Copy(os.Stdout, os.Stdin)
		return err
	}
	for {
	}
}
