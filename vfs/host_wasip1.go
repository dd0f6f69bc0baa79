package vfs

import (
	"io/fs"
	"os"
	"path"
	"strings"
	"syscall"
	"unsafe"
)

// system makes the few system calls that Host needs. It bypasses package os to
// choose the preopened folder itself: see matchPreopen.
type system struct {
	preopens []preopen
	pwd      string
}

// Numbers from the WASI preview 1 specification.
const (
	firstPreopen = 3
	followLinks  = 1

	openCreate    = 1
	openExclusive = 4

	rightRead    = 1 << 1
	rightWrite   = 1 << 6
	rightReadDir = 1 << 14
	rightStat    = 1 << 21
)

func newSystem() system {
	sys := system{pwd: os.Getenv("PWD")}
	for fd := int32(firstPreopen); ; fd++ {
		var prestat [2]uint32 // kind (0 for a folder) in the low byte, length of the name
		if fdPrestatGet(fd, unsafe.Pointer(&prestat)) != 0 {
			return sys
		}
		name := make([]byte, prestat[1]+1)
		if uint8(prestat[0]) == 0 && fdPrestatDirName(fd, unsafe.Pointer(&name[0]), prestat[1]) == 0 {
			sys.preopens = append(sys.preopens, preopen{fd, path.Clean(strings.TrimRight(string(name), "\x00"))})
		}
	}
}

func (s system) open(name string, flag int, _ fs.FileMode) (*os.File, error) {
	dir, inner, ok := matchPreopen(s.preopens, s.pwd, name)
	if !ok {
		return nil, ErrNotExposed
	}
	lookup, how, rights := uint32(followLinks), uint32(0), uint64(rightRead|rightReadDir|rightStat)
	if flag&os.O_WRONLY != 0 {
		rights = rightWrite | rightStat
	}
	if flag&os.O_EXCL != 0 {
		lookup, how = 0, openCreate|openExclusive
	}
	var fd int32
	if errno := pathOpen(dir, lookup, inner, how, rights, 0, 0, unsafe.Pointer(&fd)); errno != 0 {
		return nil, syscall.Errno(errno)
	}
	return os.NewFile(uintptr(fd), name), nil
}

func (s system) stat(name string) (fs.FileInfo, error) {
	file, err := s.open(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	return file.Stat()
}

func (s system) rename(from, to string) error {
	fromDir, fromInner, fromOK := matchPreopen(s.preopens, s.pwd, from)
	toDir, toInner, toOK := matchPreopen(s.preopens, s.pwd, to)
	if !fromOK || !toOK {
		return ErrNotExposed
	}
	return errnoError(pathRename(fromDir, fromInner, toDir, toInner))
}

func (s system) remove(name string) error {
	dir, inner, ok := matchPreopen(s.preopens, s.pwd, name)
	if !ok {
		return ErrNotExposed
	}
	return errnoError(pathUnlinkFile(dir, inner))
}

// followLinks follows none: a link's target is a path of the outer host, which
// means nothing here, so an output replaces the link itself.
func (system) followLinks(name string) string { return name }

func (system) namesStream(string) bool { return false }

// sameHostFile falls back on names because some runtimes report no inodes.
func sameHostFile(nameA, nameB string, a, b fs.FileInfo) bool {
	if stat, ok := a.Sys().(*syscall.Stat_t); ok && stat.Ino != 0 {
		return os.SameFile(a, b)
	}
	return path.Clean(nameA) == path.Clean(nameB)
}

func errnoError(errno uint32) error {
	if errno == 0 {
		return nil
	}
	return syscall.Errno(errno)
}

//go:wasmimport wasi_snapshot_preview1 fd_prestat_get
func fdPrestatGet(fd int32, prestat unsafe.Pointer) uint32

//go:wasmimport wasi_snapshot_preview1 fd_prestat_dir_name
func fdPrestatDirName(fd int32, name unsafe.Pointer, length uint32) uint32

//go:wasmimport wasi_snapshot_preview1 path_open
func pathOpen(dir int32, lookup uint32, name string, how uint32, rights, inherited uint64, flags uint32, fd unsafe.Pointer) uint32

//go:wasmimport wasi_snapshot_preview1 path_rename
func pathRename(fromDir int32, from string, toDir int32, to string) uint32

//go:wasmimport wasi_snapshot_preview1 path_unlink_file
func pathUnlinkFile(dir int32, name string) uint32
