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

func sameHostFile(_, _ string, a, b fs.FileInfo) bool { return os.SameFile(a, b) }
