package main

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

func goCommand(t *testing.T, env []string, args ...string) []byte {
	t.Helper()
	command := exec.CommandContext(t.Context(), "go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return output
}

func TestSlimmedProgramPrintsWhatTheNativeOneDoes(t *testing.T) {
	file := filepath.Join(t.TempDir(), "flow.wasm")
	goCommand(t, []string{"GOOS=wasip1", "GOARCH=wasm"}, "build", "-o", file, "./testdata/flow")
	want := goCommand(t, nil, "run", "./testdata/flow")
	original, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	module, err := slim(original, true)
	if err != nil {
		t.Fatal(err)
	}
	// This fails if a new release of Go writes functions in a form that is left alone.
	jumpByTable := []byte{opLocalSet, 0, opBr}
	if before, after := bytes.Count(original, jumpByTable), bytes.Count(module, jumpByTable); after > before/5 {
		t.Errorf("%d of %d jumps still set pc", after, before)
	}

	runtime := wazero.NewRuntime(t.Context())
	t.Cleanup(func() { _ = runtime.Close(context.Background()) })
	wasi_snapshot_preview1.MustInstantiate(t.Context(), runtime)
	var got bytes.Buffer
	if _, err := runtime.InstantiateWithConfig(t.Context(), module, wazero.NewModuleConfig().WithStdout(&got).WithStderr(&got)); err != nil {
		t.Error(err)
	}
	if !bytes.Equal(got.Bytes(), want) {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}
