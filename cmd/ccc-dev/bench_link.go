package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// measureLinking has GNU ld and ccc take turns at linking ccc's -O2 object of a program.
func (b *bench) measureLinking(ctx context.Context, program *harness.Program, out io.Writer) (err error) {
	runner, c := b.runner, harness.Case{Program: program, Target: b.target, Level: "O2"}
	if runner.Compiler, err = harness.NativeCompiler(ctx, b.compiler, b.scratch); err != nil {
		return err
	}
	object, err := runner.Object(ctx, c)
	if err != nil {
		return err
	}
	objects, err := runner.Objects(ctx, c, object)
	for name, data := range objects {
		err = errors.Join(err, os.WriteFile(filepath.Join(b.scratch, name), data, 0o666))
	}
	if err != nil {
		return err
	}
	ld, err := b.linkerCommand(ctx, slices.Sorted(maps.Keys(objects)))
	if err != nil {
		return err
	}
	var times [2][]float64
	for range 3 * b.runs {
		for i, args := range [2][]string{ld, append([]string{runner.Compiler}, c.LinkArgs(objects, "program")...)} {
			result, err := oracle.Command{Args: args, Dir: b.scratch}.Check(ctx)
			if err != nil {
				return err
			}
			times[i] = append(times[i], 1000*result.Wall.Seconds())
		}
	}
	rows := [][]string{{"linking " + program.Name, "time", "speed"}}
	for i, name := range [2]string{"GNU ld", "ccc"} {
		rows = append(rows, []string{name, fmt.Sprintf("%.0f ms %s", median(times[i]), spread(times[i])), formatRatio(median(times[0]) / median(times[i]))})
	}
	fmt.Fprintln(out)
	return printRows(out, rows)
}

// linkerCommand returns how gcc would call ld, so that gcc's own time is not counted.
func (b *bench) linkerCommand(ctx context.Context, objects []string) ([]string, error) {
	dryRun := b.target.Link("program", append(objects, "-###")...)
	dryRun.Dir = b.scratch
	result, err := dryRun.Check(ctx)
	if err != nil {
		return nil, err
	}
	_, rest, found := strings.Cut(string(result.Stderr), "/collect2 ")
	if !found {
		return nil, errors.New("gcc -### names no linker")
	}
	line, _, _ := strings.Cut(rest, "\n")
	return append([]string{b.target.Tool("ld")}, strings.Fields(strings.ReplaceAll(line, `"`, ""))...), nil
}
