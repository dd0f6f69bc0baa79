//go:build !wasip1

package vfs

import (
	"io/fs"
	"os"
	"path/filepath"
)

// system makes the few system calls that Host needs.
type system struct{}

func newSystem() system { return system{} }

func (system) open(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(name, flag, perm)
}

func (system) stat(name string) (fs.FileInfo, error) { return os.Stat(name) }
func (system) rename(from, to string) error          { return os.Rename(from, to) }
func (system) remove(name string) error              { return os.Remove(name) }

// followLinks returns the file that writing to name should replace.
func (system) followLinks(name string) string {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		return target
	}
	return name
}

// namesStream reports whether name stands for an open descriptor, as /dev/stdout and
// /dev/fd/3 do. Whoever holds it would never see a file that took the place of its own.
func (system) namesStream(name string) bool {
	if name = filepath.Clean(name); !within(name, "/dev") && !within(name, "/proc") {
		return false
	}
	info, err := os.Lstat(name)
	return err == nil && (info.Mode().Type() == fs.ModeSymlink || within(name, "/dev/fd"))
}

func sameHostFile(_, _ string, a, b fs.FileInfo) bool { return os.SameFile(a, b) }
