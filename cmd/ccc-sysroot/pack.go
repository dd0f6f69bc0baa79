package main

import (
	"archive/tar"
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/ccc/ccc/vfs"
)

// entry is a file, folder or symbolic link, by its slash-separated path in the root.
type entry struct {
	name string
	kind fs.FileMode
}

// collect lists what lies at and below the paths, sorted by name. It leaves out
// devices, pipes and an earlier output, and stops once the files are too large.
func collect(root string, paths []string, output string) ([]entry, error) {
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return nil, cmp.Or(err, fmt.Errorf("%s is not a folder", root))
	}
	if len(paths) == 0 {
		paths = []string{"."}
	}
	earlier, _ := os.Stat(output) // nil if there is none
	sizes := map[entry]int64{}
	var total int64
	visit := func(name string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		info, err := d.Info()
		if err != nil || name == "." || name == vfs.FormatFile || os.SameFile(info, earlier) {
			return err
		}
		if e := (entry{name, d.Type()}); e.kind&^(fs.ModeDir|fs.ModeSymlink) == 0 {
			total += info.Size() - sizes[e]
			sizes[e] = info.Size()
		}
		if total > vfs.MaxUnpackedSize {
			return fmt.Errorf("the files take more than %d MiB; name only the paths that are needed", vfs.MaxUnpackedSize>>20)
		}
		return nil
	}
	for _, name := range paths {
		if !filepath.IsLocal(name) {
			return nil, fmt.Errorf("%s is not a relative path within %s", name, root)
		}
		if err := fs.WalkDir(os.DirFS(root), path.Clean(filepath.ToSlash(name)), visit); err != nil {
			return nil, err
		}
	}
	var entries []entry
	for e := range sizes {
		entries = append(entries, e)
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.name, b.name) })
	return entries, nil
}

// pack returns the archive. Only names, contents and the targets of links reach it:
// no owner, time or permission does.
func pack(root string, entries []entry, compress bool) ([]byte, error) {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	if err := write(w, tar.Header{Name: vfs.FormatFile, Mode: 0o644}, []byte(vfs.FormatVersion)); err != nil {
		return nil, err
	}
	for _, e := range entries {
		if err := add(w, root, e); err != nil {
			return nil, err
		}
	}
	if err := w.Close(); err != nil || !compress {
		return out.Bytes(), err
	}
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1), zstd.WithEncoderLevel(zstd.SpeedBetterCompression))
	if err != nil {
		return nil, err
	}
	return encoder.EncodeAll(out.Bytes(), nil), encoder.Close()
}

func add(w *tar.Writer, root string, e entry) error {
	file := filepath.Join(root, filepath.FromSlash(e.name))
	switch e.kind {
	case fs.ModeDir:
		return write(w, tar.Header{Typeflag: tar.TypeDir, Name: e.name + "/", Mode: 0o755}, nil)
	case fs.ModeSymlink:
		target, err := os.Readlink(file)
		if err != nil {
			return err
		}
		return write(w, tar.Header{Typeflag: tar.TypeSymlink, Name: e.name, Linkname: filepath.ToSlash(target), Mode: 0o777}, nil)
	}
	content, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	return write(w, tar.Header{Name: e.name, Mode: 0o644}, content)
}

func write(w *tar.Writer, header tar.Header, content []byte) error {
	header.Size, header.ModTime, header.Format = int64(len(content)), time.Unix(0, 0), tar.FormatPAX
	if err := w.WriteHeader(&header); err != nil {
		return err
	}
	_, err := w.Write(content)
	return err
}
