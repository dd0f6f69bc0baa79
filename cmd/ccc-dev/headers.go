package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/headercheck"
	"github.com/ccc/ccc/internal/oracle"
)

func setupHeaders(flags *pflag.FlagSet) action {
	names := flags.StringSlice("target", nil, "targets to check (default all); coverage is that of the first")
	cflags := flags.String("cflags", "", "check under these gcc flags alone, not under the usual settings")
	missing := flags.Bool("missing", false, "list the names that each header lacks")
	return func(ctx context.Context, operands []string, out io.Writer) (err error) {
		if len(operands) > 0 {
			return fmt.Errorf("headers takes no operands, but got %q", operands[0])
		}
		targets, err := oracle.Select(*names)
		if err != nil {
			return err
		}
		var settings []headercheck.Setting
		for _, target := range targets {
			if flags.Changed("cflags") {
				settings = append(settings, headercheck.Setting{Target: target, Flags: *cflags})
			} else {
				settings = append(settings, headercheck.Settings(target)...)
			}
		}
		dir, err := os.MkdirTemp("", "ccc-headers")
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
		tree, err := headercheck.Unpack(dir)
		if err != nil {
			return err
		}
		coverage, coverErr := tree.Cover(ctx, settings[0])
		results, checkErr := tree.Check(ctx, settings)
		if err := errors.Join(coverErr, checkErr); err != nil {
			return err
		}
		if printCoverage(out, coverage, *missing)+printHeaderResults(out, results) > 0 {
			return errors.New("the bundled headers disagree with glibc")
		}
		return nil
	}
}

// printCoverage prints a row for each header, and returns the number of names that glibc lacks.
func printCoverage(out io.Writer, coverage []headercheck.Coverage, listMissing bool) (extra int) {
	fmt.Fprintf(out, "%-20s %s\n", "header", "glibc's names that it brings in")
	for _, c := range coverage {
		if total := c.Shared + len(c.Missing); total > 0 {
			fmt.Fprintf(out, "%-20s %5d of %5d %4d%%\n", c.Header, c.Shared, total, 100*c.Shared/total)
		}
		if listMissing && len(c.Missing) > 0 {
			fmt.Fprintln(out, "    missing:", strings.Join(c.Missing, " "))
		}
		if len(c.Extra) > 0 {
			fmt.Fprintf(out, "    not in glibc's %s: %s\n", c.Header, strings.Join(c.Extra, " "))
		}
		extra += len(c.Extra)
	}
	return extra
}

// printHeaderResults prints each setting with its findings, and returns their number.
func printHeaderResults(out io.Writer, results []headercheck.Result) (findings int) {
	fmt.Fprintln(out)
	for _, r := range results {
		fmt.Fprintf(out, "%s: %d facts agree, %d differ\n", r.Setting, r.Facts, len(r.Findings))
		for _, finding := range r.Findings {
			fmt.Fprintln(out, "   ", finding)
		}
		findings += len(r.Findings)
	}
	return findings
}
