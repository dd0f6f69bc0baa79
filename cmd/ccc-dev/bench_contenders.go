package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// contender is a compiler with its settings: one row of each table.
type contender struct {
	name    string
	level   string
	command []string // nil if it cannot compile for the target
	env     []string
}

// contenders lists the rows. The others are measured against the first.
// Those in WebAssembly are what ./build.sh has left below root.
func (b *bench) contenders(ccc, root string) []contender {
	target, dist := b.target, filepath.Join(root, "dist")
	sandbox := []string{filepath.Join(dist, "ccc-sandbox"), "--module", filepath.Join(dist, "ccc.wasm"), "--in", ".", "--out", b.scratch, "--"}
	gcc, flag := target.GCC().Args, "--target="+target.Triple()
	oneCore := []string{"GOMAXPROCS=1"}
	var tcc []string
	if target.Native() {
		tcc = []string{"tcc"}
	}
	return []contender{
		{"gcc -O2", "O2", gcc, nil},
		{"gcc -O0", "O0", gcc, nil},
		{"gcc -Os", "Os", gcc, nil},
		{"clang -O2", "O2", slices.Concat([]string{"clang", flag, "-ffp-contract=off"}, gcc[1:]), nil},
		{"tcc", "O0", tcc, nil},
		{"ccc -O0", "O0", []string{ccc, flag}, oneCore},
		{"ccc -O1", "O1", []string{ccc, flag}, oneCore},
		{"ccc -Os", "Os", []string{ccc, flag}, oneCore},
		{"ccc -O2", "O2", []string{ccc, flag}, oneCore},
		{"ccc -O2, all cores", "O2", []string{ccc, flag}, nil},
		{"ccc -O2, Node", "O2", []string{filepath.Join(root, "js", "lib", "command.js"), flag}, nil},
		{"ccc -O2, wazero", "O2", append(sandbox, flag), nil},
	}
}

// rows returns the contenders that are both wanted and installed.
func (b *bench) rows(ctx context.Context, out io.Writer) ([]contender, error) {
	wanted, err := regexp.Compile(b.only)
	if err = cmp.Or(err, b.target.Installed()); err != nil {
		return nil, err
	}
	ccc, err := harness.NativeCompiler(ctx, b.compiler, b.scratch)
	if err != nil {
		return nil, err
	}
	root, err := harness.Root()
	if err != nil {
		return nil, err
	}
	var rows []contender
	for _, row := range b.contenders(ccc, root) {
		if row.command == nil || !wanted.MatchString(row.name) {
			continue
		}
		if _, err := exec.LookPath(row.command[0]); err != nil {
			fmt.Fprintf(out, "%s is not installed, and is left out.\n", row.command[0])
			continue
		}
		// This brings the compiler into the caches, wazero's included. A failure shows again in the table.
		_, _ = oracle.Command{Args: append(slices.Clone(row.command), "--version"), Dir: b.scratch}.Run(ctx)
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return nil, errors.New("no installed compiler matches --compilers")
	}
	return rows, nil
}
