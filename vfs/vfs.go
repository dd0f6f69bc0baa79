// Package vfs is the compiler's view of files. It reads C-style paths (absolute,
// or holding "." and "..") from any [fs.FS], with the bundled headers mounted
// beside the user's files. [Memory], [Host] and [Archive] are ready-made layers.
package vfs

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// within reports whether name is the folder dir or lies below it.
func within(name, dir string) bool {
	rest, ok := strings.CutPrefix(name, dir)
	return ok && (rest == "" || rest[0] == '/')
}

// FS is a stack of layers: the user's files, with other trees mounted on top.
// It is immutable, and as safe for concurrent use as its layers.
type FS struct {
	files  fs.FS
	mounts []mount
}

// A mount shows the folder root of files under the name at.
type mount struct {
	at    string
	files fs.FS
	root  string
}

// New returns files with the bundled sysroot mounted. files may be nil. Unless
// it is a [Host], its top is both the working folder and the root: "a.c",
// "./a.c" and "/a.c" name one file, and ".." never leaves it.
func New(files fs.FS) *FS {
	if files == nil {
		files = Memory{}
	}
	return &FS{files: files, mounts: []mount{{bundledRoot, bundled, "sysroot"}}}
}

// Mount returns f with files shown as the folder of the given clean name.
func (f *FS) Mount(at string, files fs.FS) *FS {
	return &FS{files: f.files, mounts: append(slices.Clip(f.mounts), mount{at, files, "."})}
}

// ReadFile returns the contents of the named file, which the caller must not
// change. The error matches [fs.ErrNotExist] whenever no file is there, also if
// name is a folder or leads through a file, so that an include search goes on.
func (f *FS) ReadFile(name string) ([]byte, error) {
	layer, inner := f.resolve(name)
	data, err := fs.ReadFile(layer, inner)
	if err == nil {
		return data, nil
	}
	if !errors.Is(err, fs.ErrNotExist) {
		if info, statErr := fs.Stat(layer, inner); statErr == nil && info.IsDir() {
			err = absentError("is a directory")
		}
	}
	return nil, pathError("open", name, err)
}

// Stat describes the named file or folder.
func (f *FS) Stat(name string) (fs.FileInfo, error) {
	info, err := fs.Stat(f.resolve(name))
	return info, pathError("stat", name, err)
}

// ReadDir lists the named folder in order of name.
func (f *FS) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(f.resolve(name))
	return entries, pathError("readdir", name, err)
}

// SameFile reports whether a and b name one existing file. On the host that
// sees through links.
func (f *FS) SameFile(a, b string) bool {
	infoA, errA := f.Stat(a)
	infoB, errB := f.Stat(b)
	if errA != nil || errB != nil {
		return false
	}
	if _, onHost := f.files.(*Host); onHost && !IsBundled(a) && !IsBundled(b) {
		return sameHostFile(a, b, infoA, infoB)
	}
	return rooted(a) == rooted(b)
}

// resolve returns the layer that holds name, and the name that it has there.
func (f *FS) resolve(name string) (fs.FS, string) {
	for _, m := range f.mounts {
		if within(name, m.at) {
			return m.files, path.Join(m.root, rooted(name[len(m.at):]))
		}
	}
	if _, onHost := f.files.(*Host); onHost {
		// Cleaning would be wrong: "link/.." is not "." on a real disk.
		return f.files, name
	}
	return f.files, rooted(name)
}

// rooted turns a C-style path into the form that [fs.ValidPath] accepts.
func rooted(name string) string {
	if clean := path.Clean("/" + name); clean != "/" {
		return clean[1:]
	}
	return "."
}

// An absentError says why no file is at a path. It matches fs.ErrNotExist.
type absentError string

func (e absentError) Error() string        { return string(e) }
func (e absentError) Is(target error) bool { return target == fs.ErrNotExist }

// pathError restates err with the name that the caller used.
func pathError(op, name string, err error) error {
	if err == nil {
		return nil
	}
	var inner *fs.PathError
	if errors.As(err, &inner) {
		err = inner.Err
	}
	return &fs.PathError{Op: op, Path: name, Err: err}
}
