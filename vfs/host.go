package vfs

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
)

// Host is the operating system's file system. Unlike other [fs.FS] values it
// takes real paths, relative or absolute. Under WASI it holds the folders that
// the runtime exposes.
type Host struct {
	sys system
}

// NewHost returns the file system of the running process.
func NewHost() *Host {
	return &Host{sys: newSystem()}
}

// Open implements [fs.FS].
func (h *Host) Open(name string) (fs.File, error) {
	file, err := h.sys.open(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, hostError("open", name, err)
	}
	return file, nil
}

// maxStream bounds what is read from a device or a pipe, which may have no end.
const maxStream = 128 << 20

// ReadFile implements [fs.ReadFileFS].
func (h *Host) ReadFile(name string) ([]byte, error) {
	file, err := h.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	info, err := file.Stat()
	if err != nil {
		return nil, hostError("read", name, err)
	}
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	limit := info.Size() + maxStream
	if n, err := data.ReadFrom(io.LimitReader(file, limit)); err != nil || n < limit {
		return data.Bytes(), hostError("read", name, err)
	}
	return nil, pathError("read", name, fmt.Errorf("it has not ended within the limit of %d MiB", maxStream>>20))
}

// Stat implements [fs.StatFS].
func (h *Host) Stat(name string) (fs.FileInfo, error) {
	info, err := h.sys.stat(name)
	return info, hostError("stat", name, err)
}

// WriteFile replaces the named file in one step, so that a failure leaves the
// earlier file whole. Devices and pipes, /dev/null for one, are written in
// place. perm is reduced by the umask.
func (h *Host) WriteFile(name string, data []byte, perm fs.FileMode) error {
	if name == os.DevNull {
		return nil // WASI runtimes rarely expose it
	}
	if info, err := h.sys.stat(name); err == nil && !info.Mode().IsRegular() {
		return hostError("write", name, h.write(name, os.O_WRONLY, perm, data))
	}
	return hostError("write", name, h.replace(h.sys.followLinks(name), data, perm))
}

// replace writes data beside name and renames it into place.
func (h *Host) replace(name string, data []byte, perm fs.FileMode) error {
	dir, _ := filepath.Split(name)
	temp := dir + ".ccc-" + strconv.FormatUint(rand.Uint64(), 36) + ".tmp"
	err := h.write(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm, data)
	if errors.Is(err, fs.ErrExist) {
		return err // the file is not ours to remove
	}
	if err == nil {
		err = h.sys.rename(temp, name)
	}
	if err != nil {
		_ = h.sys.remove(temp) // it may never have been made; err is what matters
	}
	return err
}

func (h *Host) write(name string, flag int, perm fs.FileMode, data []byte) error {
	file, err := h.sys.open(name, flag, perm)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	return err
}

// hostError is pathError for an error of the operating system.
func hostError(op, name string, err error) error {
	var link *os.LinkError
	if errors.As(err, &link) {
		err = link.Err
	}
	if errors.Is(err, syscall.ENOTDIR) {
		err = absentError("not a directory")
	}
	return pathError(op, name, err)
}
