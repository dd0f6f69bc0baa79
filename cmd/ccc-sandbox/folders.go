package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

// A folder is one --in or --out. Every access goes through root, which lets neither ".." nor a
// symbolic link leave the folder, even one that changes during the run.
type folder struct {
	name     string // as the compiler sees it: a path from its root, valid for package fs
	real     string // on the host: absolute, and without links
	root     *os.Root
	writable bool
}

// folders is the compiler's whole file system. Where folders nest, the innermost one decides.
type folders struct {
	list     []folder
	read     map[string]digest // the files that the compiler opened
	refusals []error           // the first few accesses that the sandbox prevented
}

const maxRefusals = 5

// openFolders opens the values of --in and --out.
func openFolders(in, out []string) (*folders, error) {
	f := &folders{read: map[string]digest{}}
	for i, value := range slices.Concat(in, out) {
		if err := f.add(value, i >= len(in)); err != nil {
			return nil, errors.Join(err, f.close())
		}
	}
	return f, nil
}

func (f *folders) add(value string, writable bool) error {
	dir, name, renamed := strings.Cut(value, "::")
	if !renamed {
		name = filepath.ToSlash(dir)
	}
	if dir == "" || name == "" {
		return fmt.Errorf("%q names no folder", value)
	}
	// The root is also the working folder, so "src", "/src" and "../src" are one name.
	name = path.Join(".", path.Join("/", name))
	if writable {
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return err
		}
	}
	real, err := realPath(dir)
	if err != nil {
		return err
	}
	for i := range f.list {
		switch other := &f.list[i]; {
		case other.name == name && other.real == real:
			other.writable = other.writable || writable
			return nil
		case other.name == name:
			return fmt.Errorf("%s and %s would both be seen as %q; rename one with DIR::NAME", other.real, real, name)
		}
	}
	root, err := os.OpenRoot(real)
	if err == nil {
		f.list = append(f.list, folder{name, real, root, writable})
	}
	return err
}

func realPath(name string) (string, error) {
	if !filepath.IsAbs(name) {
		dir, err := os.Getwd()
		if err != nil {
			return "", err
		}
		name = dir + string(filepath.Separator) + name // Join would cancel ".." against a link
	}
	return filepath.EvalSymlinks(name)
}

func (f *folders) close() error {
	var err error
	for _, dir := range f.list {
		err = errors.Join(err, dir.root.Close())
	}
	return err
}

// innermost returns the deepest folder whose key holds name, and name's path within it.
func (f *folders) innermost(name string, key func(folder) string) (found folder, inner string, ok bool) {
	for _, dir := range f.list {
		rest, err := filepath.Rel(key(dir), name)
		if err == nil && filepath.IsLocal(rest) && (!ok || rest == "." || len(rest) < len(inner)) {
			found, inner, ok = dir, rest, true
		}
	}
	return found, inner, ok
}

// locate returns the folder that holds one of the compiler's paths, and the path within it.
func (f *folders) locate(name string) (folder, string, bool) {
	return f.innermost(name, func(dir folder) string { return dir.name })
}

// Stat implements [fs.StatFS]. The folders on the way to a declared one exist, and hold nothing else.
func (f *folders) Stat(name string) (fs.FileInfo, error) {
	for _, dir := range f.list {
		if strings.HasPrefix(dir.name, name+"/") {
			return dir.root.Stat(".")
		}
	}
	dir, inner, ok := f.locate(name)
	if !ok {
		f.refuse(fmt.Errorf("%s is outside the folders declared with --in and --out", name))
		return nil, fs.ErrNotExist
	}
	info, err := dir.root.Stat(inner)
	if _, fromSystem := errors.AsType[syscall.Errno](err); err != nil && !fromSystem {
		f.refuse(fmt.Errorf("%s leaves %s through a symbolic link", name, dir.name))
		return nil, fs.ErrPermission
	}
	if err == nil && !info.IsDir() && !info.Mode().IsRegular() {
		f.refuse(fmt.Errorf("%s is not a regular file", name))
		return nil, fs.ErrPermission
	}
	return info, err
}

// ReadFile implements [fs.ReadFileFS], and notes the hash of the very bytes that it returns.
func (f *folders) ReadFile(name string) ([]byte, error) {
	if _, err := f.Stat(name); err != nil {
		return nil, err
	}
	dir, inner, ok := f.locate(name)
	if !ok {
		return nil, syscall.EISDIR
	}
	data, err := dir.root.ReadFile(inner)
	if err == nil {
		f.read[name] = describe(data)
	}
	return data, err
}

// ReadDir implements [fs.ReadDirFS].
func (f *folders) ReadDir(name string) ([]fs.DirEntry, error) {
	dir, inner, ok := f.locate(name)
	if !ok {
		return nil, fs.ErrPermission
	}
	return fs.ReadDir(dir.root.FS(), filepath.ToSlash(inner))
}

// Open implements [fs.FS], by refusing: a file read piecemeal would be missing from the manifest.
func (f *folders) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: errors.ErrUnsupported}
}

func (f *folders) refuse(reason error) {
	same := func(other error) bool { return other.Error() == reason.Error() }
	if len(f.refusals) < maxRefusals && !slices.ContainsFunc(f.refusals, same) {
		f.refusals = append(f.refusals, reason)
	}
}
