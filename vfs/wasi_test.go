//go:build unix

package vfs

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

func TestHostUnderWASI(t *testing.T) {
	guest := filepath.Join(t.TempDir(), "copy.wasm")
	build := exec.Command("go", "build", "-o", guest, "./testdata/copy")
	build.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	binary, err := os.ReadFile(guest)
	must(t, err)
	runtime := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter())
	defer func() { must(t, runtime.Close(t.Context())) }()
	wasi_snapshot_preview1.MustInstantiate(t.Context(), runtime)
	module, err := runtime.CompileModule(t.Context(), binary)
	must(t, err)

	for _, c := range []struct{ preopen, from, to, complaint string }{
		{".", "a.c", "./b.c", ""},
		{"/", "a.c", "/b.c", ""},
		{"src", "src/a.c", "src/b.c", ""},
		{"/work", "/work/a.c", "/work/b.c", ""},
		{"src", "a.c", "src/b.c", "--dir"},
		{"src", "src/a.c", "b.c", "--dir"},
		{"src", "src", "src/b.c", "is a directory"},
		{"src", "src/none.c", "src/b.c", "o such file"},
	} {
		dir := t.TempDir()
		must(t, os.WriteFile(filepath.Join(dir, "a.c"), []byte("new"), 0o666))
		must(t, os.WriteFile(filepath.Join(dir, "b.c"), []byte("earlier"), 0o666))
		var output strings.Builder
		_, err := runtime.InstantiateModule(t.Context(), module, wazero.NewModuleConfig().WithName("").
			WithArgs("copy", c.from, c.to).WithStdout(&output).
			WithFSConfig(wazero.NewFSConfig().WithDirMount(dir, c.preopen)))
		must(t, err)
		want := "new"
		if c.complaint != "" {
			want = "earlier"
		}
		if !strings.Contains(output.String(), c.complaint) {
			t.Errorf("%+v printed %q", c, output.String())
		}
		wantContents(t, filepath.Join(dir, "b.c"), want)
	}
}
