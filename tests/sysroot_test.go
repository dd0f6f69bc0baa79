package tests

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
	"github.com/ccc/ccc/wasm"
)

// TestRealGlibcHeaders runs the programs that test the bundled headers with the host's.
func TestRealGlibcHeaders(t *testing.T) {
	t.Parallel()
	runner := newRunner(t, "--sysroot=/", "-D_FORTIFY_SOURCE=2", "-include", "linux/io_uring.h")
	for _, program := range findPrograms(t, "../testdata/headers") {
		for _, target := range oracle.Targets() {
			parallel(t, program.Name+"/"+target.Name, func(t *testing.T) {
				target.Require(t)
				must(t, runner.Check(t.Context(), harness.Case{Program: program, Target: target, Level: "O2"}, harness.Expectation{}))
			})
		}
	}
}

// TestMuslFromAnArchive packs Debian's musl, compiles with that in ccc.wasm, and links
// the object with musl.
func TestMuslFromAnArchive(t *testing.T) {
	t.Parallel()
	target := oracle.Targets()[0]
	if !target.Native() {
		t.Skip("Debian has musl for the host alone")
	}
	const include, lib = "usr/include/x86_64-linux-musl", "/usr/lib/x86_64-linux-musl/"
	if _, err := os.Stat("/" + include); err != nil {
		oracle.Unavailable(t, err)
	}
	dir := t.TempDir()
	run := func(c oracle.Command) []byte {
		t.Helper()
		result, err := c.Check(t.Context())
		must(t, err)
		return result.Stdout
	}
	run(oracle.Command{Args: []string{"go", "run", "../cmd/ccc-sysroot", "-o", filepath.Join(dir, "musl.tar.zst"), "/", include}})
	must(t, os.WriteFile(filepath.Join(dir, "a.c"), []byte(`
		#include <stdatomic.h>
		#include <stdio.h>
		#include <tgmath.h>
		#if defined __GLIBC__ || __has_include(<execinfo.h>)
		#error "glibc shows through"
		#endif
		int main(void) { atomic_int n = 16; printf("%g %zu\n", sqrt(n), sizeof(sqrt(1.f))); }
	`), 0o666))

	args := []string{"--target=x86_64-linux-musl", "-O2", "-c", "a.c", "-o", "-"}
	result := runInWasm(t, wasm.Job{Args: append(args, "--sysroot=musl.tar.zst"), Files: os.DirFS(dir)})
	object := run(oracle.Command{Args: append([]string{newRunner(t).Compiler, "--sysroot=/"}, args...), Dir: dir})
	if !bytes.Equal(result.Stdout, object) {
		t.Errorf("the archive in ccc.wasm gives another object than the folder: %v", result.Diagnostics)
	}
	program := filepath.Join(dir, "a")
	must(t, os.WriteFile(program+".o", object, 0o666))
	run(target.GCC("-static", "-nostdlib", lib+"crt1.o", lib+"crti.o", program+".o", lib+"libc.a", lib+"crtn.o", "-o", program))
	if got := string(run(target.Program(program))); got != "4 4\n" {
		t.Errorf("got %q", got)
	}
}
