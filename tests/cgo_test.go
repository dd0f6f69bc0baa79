package tests

import (
	"path/filepath"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// TestCgo builds a Go program whose C, and Go's own, ccc compiles and links. AArch64
// needs its own build of Go's library, so it waits for CCC_EXHAUSTIVE=1.
func TestCgo(t *testing.T) {
	t.Parallel()
	for name, goarch := range map[string]string{"x86_64": "amd64", "aarch64": "arm64"} {
		parallel(t, name, func(t *testing.T) {
			target, err := oracle.Lookup(name)
			must(t, err)
			if target.Require(t); !target.Native() && !exhaustive() {
				t.Skip("set CCC_EXHAUSTIVE=1")
			}
			program := filepath.Join(t.TempDir(), "program")
			_, err = oracle.Command{
				Args: []string{"go", "build", "-buildvcs=false", "-o", program, "."}, Dir: "testdata/cgo",
				Env: []string{"CGO_ENABLED=1", "GOOS=linux", "GOARCH=" + goarch, "CC=" + newRunner(t).Compiler + " --target=" + name},
			}.Check(t.Context())
			must(t, err)
			result, err := target.Program(program).Check(t.Context())
			must(t, err)
			if got := string(result.Stdout); got != "7 82.5 40 3\n" {
				t.Errorf("got %q", got)
			}
		})
	}
}
