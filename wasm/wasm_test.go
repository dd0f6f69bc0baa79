package wasm

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/ccc/ccc/internal/oracle"
)

// TestHost runs testdata/guest. The tests of the real ccc.wasm are in the tests folder.
func TestHost(t *testing.T) {
	dir := t.TempDir()
	build := oracle.Command{Args: []string{"go", "build", "-o", filepath.Join(dir, "guest"), "./testdata/guest"}, Env: []string{"GOOS=wasip1", "GOARCH=wasm"}}
	if _, err := build.Check(t.Context()); err != nil {
		t.Fatal(err)
	}
	module, err := os.ReadFile(filepath.Join(dir, "guest"))
	if err != nil {
		t.Fatal(err)
	}
	c, err := New(module, Options{CacheDir: filepath.Join(dir, "cache")})
	if err != nil {
		t.Fatal(err)
	}
	t.Run("outputs stay in memory", func(t *testing.T) { testOutputs(t, c) })
	t.Run("streams and environment", func(t *testing.T) { testStreams(t, c) })
	t.Run("diagnostics", func(t *testing.T) { testDiagnostics(t, c) })
	t.Run("file identity", func(t *testing.T) { testIdentity(t, c) })
	t.Run("concurrent jobs", func(t *testing.T) { testConcurrency(t, c) })
	t.Run("cancelling", func(t *testing.T) { testCancelling(t, c) })

	if cached, _ := filepath.Glob(filepath.Join(dir, "cache", "*", "*")); len(cached) == 0 {
		t.Error("nothing was cached")
	}
	if err := c.Close(t.Context()); err != nil {
		t.Error(err)
	}
	if _, err := c.Run(t.Context(), Job{Args: []string{"echo"}}); err == nil {
		t.Error("a closed compiler ran a job")
	}
}

func mustRun(t *testing.T, c *Compiler, job Job) Result {
	t.Helper()
	result, err := c.Run(context.Background(), job)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func testOutputs(t *testing.T, c *Compiler) {
	const contents = "\x00\xff\r\n"
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{"src/a": {Data: []byte(contents)}}); err != nil {
		t.Fatal(err)
	}
	got := mustRun(t, c, Job{Args: []string{"copy", "src/../src/a", "out/b"}, Files: os.DirFS(dir)})
	if want := map[string][]byte{"out/b": []byte(contents)}; got.ExitCode != 0 || !reflect.DeepEqual(got.Files, want) {
		t.Errorf("got %+v, want the files %q", got, want)
	}
	if got := mustRun(t, c, Job{Args: []string{"remove", "src/a"}, Files: os.DirFS(dir)}); got.ExitCode != 1 {
		t.Errorf("removing an input gave %+v", got)
	}
	if left, _ := filepath.Glob(filepath.Join(dir, "*", "*")); len(left) != 1 {
		t.Errorf("the folder holds %q, want only the input", left)
	}
}

func testStreams(t *testing.T, c *Compiler) {
	got := mustRun(t, c, Job{Args: []string{"echo"}, Stdin: strings.NewReader("\x00\xfe"), Env: []string{"A=b=c"}})
	if want := "-fdiagnostics-format=json[A=b=c PWD=/]\x00\xfe"; string(got.Stdout) != want {
		t.Errorf("got %q, want %q", got.Stdout, want)
	}
}

func testDiagnostics(t *testing.T, c *Compiler) {
	got := mustRun(t, c, Job{Args: []string{"copy", "absent", "b"}})
	if got.ExitCode != 1 || len(got.Files) != 0 || len(got.Diagnostics) != 1 || string(got.Stderr) != "[progress]\ndone" {
		t.Fatalf("got %+v", got)
	}
	if text := got.Diagnostics[0].String(); !strings.HasPrefix(text, "a.c:3:7: error: open absent: No such file") {
		t.Errorf("got %q", text)
	}
}

func testIdentity(t *testing.T, c *Compiler) {
	for other, want := range map[string]string{"/a": "true", "b": "false"} {
		got := mustRun(t, c, Job{Args: []string{"same", "a", other}, Files: fstest.MapFS{"a": {}, "b": {}}})
		if string(got.Stdout) != want {
			t.Errorf("a is %s: got %+v, want %s", other, got, want)
		}
	}
}

func testConcurrency(t *testing.T, c *Compiler) {
	var jobs sync.WaitGroup
	for i := range 8 {
		jobs.Go(func() {
			want := fmt.Sprint(i)
			got, err := c.Run(context.Background(), Job{Args: []string{"copy", "a", "b"}, Files: fstest.MapFS{"a": {Data: []byte(want)}}})
			if err != nil || string(got.Files["b"]) != want {
				t.Errorf("job %d got %+v, %v", i, got, err)
			}
		})
	}
	jobs.Wait()
}

func testCancelling(t *testing.T, c *Compiler) {
	for range 2 { // before and after the cancelled job; the first also translates the module
		if got, err := c.Run(t.Context(), Job{Args: []string{"echo"}}); err != nil || len(got.Stdout) == 0 {
			t.Fatalf("got %+v, %v", got, err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		_, err := c.Run(ctx, Job{Args: []string{"hang"}})
		cancel()
		if !errors.Is(err, context.DeadlineExceeded) {
			t.Fatalf("got %v, want the context's error", err)
		}
	}
}

func TestDamagedModulesAreErrors(t *testing.T) {
	if _, err := New([]byte("<html>"), Options{}); err == nil {
		t.Error("a web page is accepted")
	}
	c, err := New([]byte("\x00asm\x01\x00\x00\x00\x01\x7f"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := c.Run(t.Context(), Job{}); err == nil {
		t.Error("a truncated module ran")
	}
}
