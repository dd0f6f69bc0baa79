package vfs

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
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

// boundedFile fails once it has given maxStream bytes more than the file's size.
type boundedFile struct {
	file fs.File
	read int64
}

func (b *boundedFile) Read(buffer []byte) (int, error) {
	if b.read > maxStream && b.read > maxStream+sizeOf(b.file) {
		return 0, fmt.Errorf("it has not ended within the limit of %d MiB", maxStream>>20)
	}
	n, err := b.file.Read(buffer[:min(len(buffer), maxStream/16)]) // so as not to overshoot far
	b.read += int64(n)
	return n, err
}

// sizeOf returns 0 for a file that does not know its size.
func sizeOf(file fs.File) int64 {
	info, err := file.Stat()
	if err != nil {
		return 0
	}
	return info.Size()
}

// Stdin returns the standard input, under the same limit as a named pipe.
func (*Host) Stdin() io.Reader { return &boundedFile{file: os.Stdin} }

// ReadFile implements [fs.ReadFileFS].
func (h *Host) ReadFile(name string) ([]byte, error) {
	file, err := h.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	data := bytes.NewBuffer(make([]byte, 0, sizeOf(file)+bytes.MinRead))
	if _, err := data.ReadFrom(&boundedFile{file: file}); err != nil {
		return nil, hostError("read", name, err)
	}
	return data.Bytes(), nil
}

// Stat implements [fs.StatFS].
func (h *Host) Stat(name string) (fs.FileInfo, error) {
	info, err := h.sys.stat(name)
	return info, hostError("stat", name, err)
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
