package main

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ccc/ccc/vfs"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newRoot makes the files in the given order. Each holds its own name.
func newRoot(t *testing.T, names []string, perm fs.FileMode, modified time.Time) string {
	root := t.TempDir()
	for _, name := range names {
		file := filepath.Join(root, name)
		must(t, os.MkdirAll(filepath.Dir(file), 0o777))
		must(t, os.WriteFile(file, []byte(name), perm))
		must(t, os.Chtimes(file, modified, modified))
	}
	must(t, os.Symlink("/usr/include/a.h", filepath.Join(root, "usr/include/link.h")))
	return root
}

func packed(t *testing.T, output string, args ...string) []byte {
	must(t, run(append([]string{"-o", output}, args...), io.Discard))
	data, err := os.ReadFile(output)
	must(t, err)
	return data
}

func TestSameFilesGiveSameBytes(t *testing.T) {
	names := []string{"usr/include/a.h", "usr/include/sys/" + strings.Repeat("é", 80) + ".h", "usr/lib/libz.a"}
	first := newRoot(t, names, 0o644, time.Unix(1e9, 0))
	slices.Reverse(names)
	second := newRoot(t, names, 0o700, time.Now())
	for _, name := range []string{"root.tar", "root.tar.zst"} {
		want := packed(t, filepath.Join(t.TempDir(), name), first)
		inside := filepath.Join(second, name)
		packed(t, inside, second)
		if !bytes.Equal(packed(t, inside, second), want) {
			t.Errorf("%s depends on more than names and contents", name)
		}
		must(t, os.Remove(inside))
	}
}

func TestPathsChooseWhatIsPacked(t *testing.T) {
	root := newRoot(t, []string{"usr/include/a.h", "usr/bin/cc"}, 0o644, time.Now())
	archive, err := vfs.Unpack(packed(t, filepath.Join(t.TempDir(), "a.tar.zst"), root, "usr/include/", "usr/include/a.h"))
	must(t, err)
	for name, want := range map[string]string{
		"usr/include/link.h": "usr/include/a.h", "usr/bin/cc": "", vfs.FormatFile: vfs.FormatVersion,
	} {
		if got, _ := fs.ReadFile(archive, name); string(got) != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
}

func TestRefusalsWriteNothing(t *testing.T) {
	root := newRoot(t, []string{"usr/include/a.h"}, 0o644, time.Now())
	must(t, os.Symlink("../../..", filepath.Join(root, "usr/up")))
	output := filepath.Join(t.TempDir(), "a.tar")
	for want, args := range map[string][]string{
		"leads outside":       {"-o", output, root},
		"not a relative path": {"-o", output, root, "../x"},
		"no such file":        {"-o", output, root, "opt"},
		"no folder to pack":   {"-o", output},
		"-o must name":        {"-o", "a.zip", root},
	} {
		if err := run(args, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", args, err, want)
		}
	}
	if _, err := os.Stat(output); err == nil {
		t.Error("a refused archive was written")
	}
}
