package vfs

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
)

func TestCPathsReachAnyFileSystem(t *testing.T) {
	layers := map[string]fs.FS{
		"MapFS":  fstest.MapFS{"inc/b.h": {Data: []byte("b")}},
		"Memory": Memory{"/inc/b.h": []byte("b")},
	}
	for kind, layer := range layers {
		files := New(layer)
		for _, name := range []string{"inc/b.h", "./inc/b.h", "/inc//b.h", "src/../inc/b.h", "../inc/b.h"} {
			if data, err := files.ReadFile(name); err != nil || string(data) != "b" {
				t.Errorf("%s: %s holds %q, %v", kind, name, data, err)
			}
			if !files.SameFile(name, "inc/b.h") {
				t.Errorf("%s: %s is not inc/b.h", kind, name)
			}
		}
		for _, name := range []string{"b.h", "inc", "inc/b.h/c.h", ""} {
			var pathErr *fs.PathError
			if _, err := files.ReadFile(name); !errors.Is(err, fs.ErrNotExist) || !errors.As(err, &pathErr) || pathErr.Path != name {
				t.Errorf("%s: reading %q gave %v", kind, name, err)
			}
		}
	}
}

func TestBundledHeadersAreMounted(t *testing.T) {
	name := BundledInclude + "/sys/../stdio.h"
	if data, err := New(nil).ReadFile(name); err != nil || !strings.Contains(string(data), "printf") {
		t.Errorf("reading %s: %v", name, err)
	}
	if !IsBundled(name) || IsBundled("include/stdio.h") || IsBundled(bundledRoot+"x/a.h") {
		t.Error("IsBundled is wrong")
	}
	if _, err := New(nil).ReadFile(BundledInclude + "/../../vfs.go"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a path out of the bundled tree gave %v", err)
	}
}

func TestMemoryIsAFileSystem(t *testing.T) {
	memory := Memory{"a.c": []byte("a"), "./inc/b.h": []byte("bb"), "/inc/sys/c.h": nil}
	if err := fstest.TestFS(memory, "a.c", "inc/b.h", "inc/sys/c.h"); err != nil {
		t.Error(err)
	}
}

func TestPathsFindTheirPreopen(t *testing.T) {
	for _, c := range []struct {
		preopens, pwd, name string
		fd                  int32 // -1 for none
		inner               string
	}{
		{".", "", "a.c", 0, "a.c"},
		{".", "/home/me", "./inc/../a.c", 0, "a.c"},
		{".", "", "../a.c", -1, ""},
		{".", "", "/a.c", -1, ""},
		{"/", "", "a.c", 0, "a.c"},
		{"/", "/src", "../a.c", 0, "a.c"},
		{"/", "", "../a.c", -1, ""},
		{"src build", "", "build/a.o", 1, "a.o"},
		{"src build", "", "srcs/a.c", -1, ""},
		{". inc", "", "inc/a.h", 1, "a.h"},
		{". inc", "", "inc", 1, "."},
		{". ..", "", "../a.h", 1, "a.h"},
		{"..", "", "../../a.h", -1, ""},
		{"/usr/include /", "", "/usr/include/a.h", 0, "a.h"},
		{"/src /out", "", "out/a.o", 1, "a.o"},
		{"", "", "a.c", -1, ""},
	} {
		var preopens []preopen
		for i, name := range strings.Fields(c.preopens) {
			preopens = append(preopens, preopen{int32(i), name})
		}
		fd, inner, ok := matchPreopen(preopens, c.pwd, c.name)
		if !ok {
			fd = -1
		}
		if fd != c.fd || inner != c.inner {
			t.Errorf("%s in %q with PWD=%s is %d:%s, want %d:%s", c.name, c.preopens, c.pwd, fd, inner, c.fd, c.inner)
		}
	}
}
