package vfs

import (
	"archive/tar"
	"bytes"
	"io/fs"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/klauspost/compress/zstd"
)

// tarOf makes an archive of entries written "name", "folder/", "name -> symbolic" or
// "name => hard". A file holds its own name.
func tarOf(t *testing.T, entries ...string) []byte {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, e := range entries {
		h := tar.Header{Name: e}
		if name, target, ok := strings.Cut(e, " -> "); ok {
			h = tar.Header{Typeflag: tar.TypeSymlink, Name: name, Linkname: target}
		} else if name, target, ok := strings.Cut(e, " => "); ok {
			h = tar.Header{Typeflag: tar.TypeLink, Name: name, Linkname: target}
		} else if !strings.HasSuffix(e, "/") {
			h.Size = int64(len(e))
		}
		if err := w.WriteHeader(&h); err != nil {
			t.Fatal(err)
		}
		if _, err := w.Write([]byte(e[:h.Size])); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func compressed(t *testing.T, data []byte) []byte {
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest))
	if err != nil {
		t.Fatal(err)
	}
	return encoder.EncodeAll(data, nil)
}

func TestArchiveFollowsLinksWithinItself(t *testing.T) {
	plain := tarOf(t, "./", "usr/lib/a", "lib -> usr/lib", "lib/b", "usr/absolute -> /lib/a", "hard => usr/lib/a",
		"usr/lib/top -> ../..", "above -> lib/top/../../hard", "loop -> loop", "dangling -> /nothing")
	for _, data := range [][]byte{plain, compressed(t, plain)} {
		archive, err := Unpack(data)
		if err != nil {
			t.Fatal(err)
		}
		for name, want := range map[string]string{
			"lib/a": "usr/lib/a", "usr/lib/b": "lib/b", "usr/absolute": "usr/lib/a", "hard": "usr/lib/a",
			"above": "usr/lib/a", "loop": "", "dangling": "", "hard/x": "",
		} {
			if got, err := fs.ReadFile(archive, name); string(got) != want || (err == nil) != (want != "") {
				t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
			}
		}
	}
}

func TestArchiveIsAFileSystem(t *testing.T) {
	archive, err := Unpack(tarOf(t, "a/b/c", "a/d -> b/c", "empty/"))
	if err == nil {
		err = fstest.TestFS(archive, "a/b/c", "a/d", "empty")
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestUnpackRefuses(t *testing.T) {
	var huge bytes.Buffer
	if err := tar.NewWriter(&huge).WriteHeader(&tar.Header{Name: "a", Size: MaxUnpackedSize + 1}); err != nil {
		t.Fatal(err)
	}
	var deep []string
	for i := range maxEntries/1000 + 1 {
		deep = append(deep, strconv.Itoa(i)+strings.Repeat("/d", 1000))
	}
	good := compressed(t, tarOf(t, "a", "b"))
	for name, c := range map[string]struct {
		data []byte
		want string
	}{
		"parent":         {tarOf(t, "a/../../b"), "lies outside"},
		"absolute":       {tarOf(t, "/a"), "lies outside"},
		"symbolic link":  {tarOf(t, "a/b -> ../../c"), "leads outside"},
		"hard link":      {tarOf(t, "a => ../b"), "leads outside"},
		"file as folder": {tarOf(t, "a", "a/b"), "used as a folder"},
		"large file":     {huge.Bytes(), "more than 512 MiB"},
		"large stream":   {[]byte("\x28\xb5\x2f\xfd\xa0\x01\x00\x00\x20"), "more than 512 MiB"}, // a zstd header with that size
		"many entries":   {tarOf(t, deep...), "more than 200000 entries"},
		"long path":      {tarOf(t, strings.Repeat("a", 5000)), "more than 4096 bytes"},
		"other format":   {tarOf(t, FormatFile), "its format is"},
		"no archive":     {[]byte("int main;"), "is no folder, .tar or .tar.zst"},
		"cut file":       {tarOf(t, "abcdef")[:515], "damaged"},
		"cut stream":     {good[:len(good)-2], "damaged"},
	} {
		if _, err := Unpack(c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}
