package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// peerPackage is the nearest other compiler that npm has.
const peerPackage = "@yowasp/clang@22.0.0-git20542-10"

// packageRow is an npm package and its samples, in milliseconds.
type packageRow struct {
	name, kind, entry string // kind and entry are the arguments of js/test/startup.ts
	spec              string // what npm installs
	packed, unpacked  float64
	first, later      []float64
}

// benchPackage installs both packages in an empty folder, and has them take
// turns at compiling hello world, each time in a new Node process.
func benchPackage(ctx context.Context, runs int, out io.Writer) error {
	root, err := harness.Root()
	if err != nil {
		return err
	}
	packed, _ := filepath.Glob(filepath.Join(root, "dist", "ccc-wasm-*.tgz")) // a bad pattern finds none
	if len(packed) != 1 {
		return errors.New("dist/ holds no npm package; ./build.sh makes it")
	}
	app, err := os.MkdirTemp("", "ccc-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(app)
	if _, err := (oracle.Command{Args: []string{"node_modules/.bin/tsc", "-p", "js/test"}, Dir: root}).Check(ctx); err != nil {
		return err
	}
	rows := []*packageRow{
		{name: "@yowasp/clang", kind: "clang", entry: "gen/bundle.js", spec: peerPackage},
		{name: "ccc-wasm", kind: "ccc", entry: "js/lib/node.js", spec: packed[0]},
	}
	for _, row := range rows {
		if err := row.install(ctx, app); err != nil {
			return err
		}
	}
	for range runs {
		for _, row := range rows {
			if err := row.measure(ctx, filepath.Join(root, "js", "out", "startup.js"), app); err != nil {
				return err
			}
		}
	}
	return printPackages(out, rows)
}

func (r *packageRow) install(ctx context.Context, app string) error {
	npm := func(args ...string) (oracle.Result, error) {
		args = append(append([]string{"npm"}, args...), "--ignore-scripts", "--prefer-offline", "--no-audit", r.spec)
		return oracle.Command{Args: args, Dir: app}.Check(ctx)
	}
	if _, err := npm("install", "--prefix", app); err != nil {
		return err
	}
	result, err := npm("pack", "--dry-run", "--json")
	if err != nil {
		return err
	}
	var sizes []struct{ Size, UnpackedSize float64 }
	if err := json.Unmarshal(result.Stdout, &sizes); err != nil || len(sizes) != 1 {
		return fmt.Errorf("npm pack gave no sizes for %s", r.name)
	}
	r.packed, r.unpacked = sizes[0].Size, sizes[0].UnpackedSize
	return nil
}

func (r *packageRow) measure(ctx context.Context, script, app string) error {
	entry := filepath.Join(app, "node_modules", r.name, r.entry)
	result, err := oracle.Command{Args: []string{"node", script, r.kind, entry}}.Check(ctx)
	if err != nil {
		return err
	}
	lines := bytes.Split(bytes.TrimSpace(result.Stdout), []byte("\n")) // clang prints its progress first
	var times []float64
	if err := json.Unmarshal(lines[len(lines)-1], &times); err != nil || len(times) < 2 {
		return fmt.Errorf("no times for %s in %q", r.name, result.Stdout)
	}
	r.first, r.later = append(r.first, times[0]), append(r.later, times[1:]...)
	return nil
}

func printPackages(out io.Writer, rows []*packageRow) error {
	fmt.Fprint(out, "\nHello world at -O2 in Node: median wall time, and how many times faster than the first row.\n\n")
	table := [][]string{{"package", "packed", "unpacked", "first compile", "", "later ones", ""}}
	for _, r := range rows {
		first, later := median(r.first), median(r.later)
		table = append(table, []string{
			r.name, fmt.Sprintf("%.2f MB", r.packed/1e6), fmt.Sprintf("%.1f MB", r.unpacked/1e6),
			fmt.Sprintf("%.0f ms", first), fmt.Sprintf("%.1f", median(rows[0].first)/first),
			fmt.Sprintf("%.1f ms", later), fmt.Sprintf("%.1f", median(rows[0].later)/later),
		})
	}
	return printRows(out, table)
}
