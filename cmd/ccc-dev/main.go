// Command ccc-dev holds the maintainers' tools. Each subcommand has a file of its own and a row in
// the table below. docs/testing.md leads to their descriptions.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"

	"github.com/spf13/pflag"
)

// subcommand is one tool. Its setup declares the flags, and returns what runs once they are parsed.
type subcommand struct {
	name     string
	operands string
	summary  string
	setup    func(flags *pflag.FlagSet) action
}

// action runs a subcommand on the arguments that are not flags.
type action func(ctx context.Context, operands []string, out io.Writer) error

func subcommands() []subcommand {
	return []subcommand{
		{"suite", "DIR...", "run folders of C programs, and compare with gcc", setupSuite},
		{"difftest", "[FILE...]", "run random programs, compare with gcc, and name the pass at fault", setupDifftest},
		{"bench", "[DIR...]", "measure compile time, memory, code size and run time beside other compilers", setupBench},
		{"scale", "", "measure how compile time and memory grow with the input", setupScale},
		{"stubs", "", "list the symbols of each target's glibc, for linking without it", setupStubs},
		{"headers", "", "check the bundled headers against each target's glibc", setupHeaders},
		{"abi", "", "call random signatures between ccc and gcc", setupABI},
		{"layout", "", "compare the layout of random records with gcc's", setupLayout},
	}
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := dispatch(ctx, os.Args[1:], os.Stdout)
	stop()
	if err != nil && !errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "ccc-dev:", err)
		os.Exit(1)
	}
}

func dispatch(ctx context.Context, args []string, out io.Writer) error {
	if len(args) == 0 || args[0] == "help" || args[0] == "--help" || args[0] == "-h" {
		fmt.Fprint(out, "usage: ccc-dev COMMAND [flags]\n\n")
		for _, c := range subcommands() {
			fmt.Fprintf(out, "  %-10s%s\n", c.name, c.summary)
		}
		return nil
	}
	for _, c := range subcommands() {
		if c.name == args[0] {
			return c.run(ctx, args[1:], out)
		}
	}
	return fmt.Errorf("unknown command %q; ccc-dev help lists them", args[0])
}

func (c subcommand) run(ctx context.Context, args []string, out io.Writer) error {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.Usage = func() {
		fmt.Fprintf(out, "ccc-dev %s: %s\n\nusage: ccc-dev %[1]s [flags] %[3]s\n\n%s",
			c.name, c.summary, c.operands, flags.FlagUsages())
	}
	act := c.setup(flags)
	if err := flags.Parse(args); err != nil {
		return err
	}
	return act(ctx, flags.Args(), out)
}
