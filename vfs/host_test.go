//go:build unix

package vfs

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContents(t *testing.T, name, want string) {
	t.Helper()
	if data, err := New(NewHost()).ReadFile(name); err != nil || string(data) != want {
		t.Errorf("%s holds %q, %v; want %q", name, data, err, want)
	}
}

func TestHostReadsRealPaths(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	must(t, os.MkdirAll("deep/er", 0o777))
	must(t, os.WriteFile("deep/a.h", []byte("a"), 0o666))
	must(t, os.Symlink("deep/er", "link"))
	files := New(NewHost())
	for _, name := range []string{"deep/a.h", filepath.Join(dir, "deep/a.h"), "link/../a.h"} {
		wantContents(t, name, "a")
		if !files.SameFile(name, "./deep/a.h") || files.SameFile(name, "deep") {
			t.Errorf("SameFile is wrong about %s", name)
		}
	}
	for _, name := range []string{"a.h", "deep", "deep/a.h/b.h"} {
		if _, err := files.ReadFile(name); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("reading %s gave %v", name, err)
		}
	}
}

func TestOutputReplacesTheFileInOneStep(t *testing.T) {
	t.Chdir(t.TempDir())
	host := NewHost()
	must(t, host.WriteFile("a.o", []byte("old"), 0o666))
	must(t, os.Link("a.o", "earlier"))
	must(t, os.Symlink("a.o", "link"))
	must(t, host.WriteFile("link", []byte("new"), 0o666))
	wantContents(t, "a.o", "new")
	wantContents(t, "earlier", "old")
	if err := host.WriteFile("missing/a.o", nil, 0o666); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("writing into a missing folder gave %v", err)
	}
	if entries, err := os.ReadDir("."); err != nil || len(entries) != 3 {
		t.Errorf("the folder holds %v, %v", entries, err)
	}
}

func TestStreamsAreWrittenInPlace(t *testing.T) {
	name := filepath.Join(t.TempDir(), "log")
	must(t, os.WriteFile(name, []byte("earlier"), 0o666))
	stream, err := os.OpenFile(name, os.O_RDWR, 0)
	must(t, err)
	must(t, NewHost().WriteFile(fmt.Sprint("/dev/fd/", stream.Fd()), []byte("new text"), 0o666))
	got := make([]byte, 100)
	if n, _ := stream.ReadAt(got, 0); string(got[:n]) != "new text" {
		t.Errorf("the holder of the stream sees %q", got[:n])
	}
	must(t, stream.Close())
}

func TestPipesAreWrittenInPlace(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o666))
	written := make(chan error)
	go func() { written <- NewHost().WriteFile(pipe, []byte("data"), 0o666) }()
	wantContents(t, pipe, "data")
	must(t, <-written)
	if info, err := os.Stat(pipe); err != nil || info.Mode().Type() != fs.ModeNamedPipe {
		t.Errorf("the pipe was replaced: %v", err)
	}
}
