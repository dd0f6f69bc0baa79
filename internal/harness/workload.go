package harness

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/ccc/ccc/internal/oracle"
)

// Workload is a real library with a driver that exercises it, tests/workloads/NAME.gcc.c. The
// driver's one argument scales its work.
type Workload struct {
	Name      string
	TestSize  int // quick under qemu at -O0
	BenchSize int // about a second natively at -O2

	source string
	locate func(context.Context, Cache) (dir string, err error)
}

// Workloads returns the real inputs.
func Workloads() []Workload {
	return []Workload{
		{Name: "sqlite", TestSize: 2000, BenchSize: 60000, source: "sqlite3.c", locate: installSQLite},
		{Name: "duktape", TestSize: 500, BenchSize: 20000, source: "duktape.c", locate: findDuktape},
	}
}

// Program returns the workload at the given size, installing its source in the cache if need be.
func (w Workload) Program(ctx context.Context, cache Cache, size int) (*Program, error) {
	root, err := Root()
	if err != nil {
		return nil, err
	}
	dir, err := w.locate(ctx, cache)
	if err != nil {
		return nil, err
	}
	return &Program{
		Name:       w.Name,
		Dir:        dir,
		Source:     w.source,
		Companions: []string{filepath.Join(root, "tests", "workloads", w.Name+".gcc.c")},
		Args:       []string{strconv.Itoa(size)},
	}, nil
}

func findDuktape(context.Context, Cache) (string, error) {
	const dir = "/usr/share/duktape"
	if _, err := os.Stat(filepath.Join(dir, "duktape.c")); err != nil {
		return "", fmt.Errorf("the Debian package duktape-dev is not installed: %w", err)
	}
	return dir, nil
}

// installSQLite takes the amalgamation from an npm package, none of whose scripts run.
func installSQLite(ctx context.Context, cache Cache) (string, error) {
	const name, version = "better-sqlite3", "12.11.1"
	dir := filepath.Join(cache.Dir, name+"-"+version)
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	if err := os.MkdirAll(cache.Dir, 0o755); err != nil {
		return "", err
	}
	staging, err := os.MkdirTemp(cache.Dir, "partial")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(staging)
	install := []string{"npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", staging, name + "@" + version}
	if _, err := (oracle.Command{Args: install, Dir: staging}).Check(ctx); err != nil {
		return "", fmt.Errorf("installing SQLite's source: %w", err)
	}
	err = os.Rename(filepath.Join(staging, "node_modules", name, "deps", "sqlite3"), dir)
	if _, missing := os.Stat(dir); missing != nil { // it is there if another process won the race
		return "", err
	}
	return dir, nil
}
